=== literals that ignore case are one token only where they match the same text
--- g.gram
s : "straße"i | "STRASSE"i | "É"i "é"i ;
--- bytes.gram
%encoding bytes
%%
s : "é"i | "É"i | "x"i "X"i ;
$ printf 'Straße\nStrasse\néÉ\n' | gramc parse g.gram --lines --print=reductions 2>&1
1
2
3
$ printf 'é\nÉ\nXx\n' | gramc parse bytes.gram --lines --print=reductions 2>&1
1
2
3
