local t <const> = {x = 1, [2] = 0x1p4; [==[a]]]==]} --[[ c ]]
function t:f(a, ...) return -a ^ 2 .. "s\z \"" end
