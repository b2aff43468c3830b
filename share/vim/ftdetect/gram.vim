autocmd BufNewFile,BufRead *.gram setfiletype gram
