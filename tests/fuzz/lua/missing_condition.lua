for i = 1, 2 do if a then goto b elseif c then f(x)(y) else break end ::b:: end
repeat a.b[1], c = 1 until d < e -- c
while  do end end
