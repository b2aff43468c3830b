-- A stack.
local Stack <const> = {size = 0, [1] = 0x1p4; 'one', [==[two]]]==]}

function Stack:push(value, ...)
  self.size = self.size + 1
  self[self.size] = value
end

local function drain(stack) --[[ prints as it goes ]]
  for i = stack.size, 1, -1 do
    if not stack[i] then goto next elseif i ^ 2 // 3 > 1 then print("item\t" .. i) else break end
    ::next::
  end
  repeat stack.size = stack.size - 1 until stack.size <= 0
  return function() while true do end end
end
