=== the tutorial's commands print what it shows
$ "$TOP/tests/run-docs" "$TOP/docs/tutorial.md"
tutorial.md is right

=== so do those of the page on the language
$ "$TOP/tests/run-docs" "$TOP/docs/language.md"
language.md is right

=== so do those of the page on ABNF
$ "$TOP/tests/run-docs" "$TOP/docs/abnf.md"
abnf.md is right

=== so do those of the page on trees
$ "$TOP/tests/run-docs" "$TOP/docs/trees.md"
trees.md is right

=== so do those of the recipes
$ "$TOP/tests/run-docs" "$TOP/docs/recipes.md"
recipes.md is right

=== so do those of the page on conflicts
$ "$TOP/tests/run-docs" "$TOP/docs/conflicts.md"
conflicts.md is right

=== so do those of the README and of the report's page
$ shopt -s nullglob; "$TOP/tests/run-docs" "$TOP"/README*.md "$TOP/docs/report.md" | grep -v '^README.md is right$'
report.md is right

=== so do those of the pages on the workbench and on forests
$ "$TOP/tests/run-docs" "$TOP/docs/workbench.md" "$TOP/docs/forests.md"
workbench.md is right
forests.md is right

=== so do those of the page on converting
$ "$TOP/tests/run-docs" "$TOP/docs/convert.md"
convert.md is right

=== a page that shows other output fails, and can be updated
$ printf 'Save `a.txt`:\n\n```\n1\n2\n```\n\n```sh\n$ not run\n```\n\n```console\n$ cat a.txt\n...\n2\n$ wc -l < a.txt\n3\n```\n' > page.md
$ "$TOP/tests/run-docs" page.md | grep '^[-+][0-9]'; echo "${PIPESTATUS[0]}"
-3
+2
1
$ "$TOP/tests/run-docs" --update page.md > /dev/null; "$TOP/tests/run-docs" page.md
page.md is right

=== so do those of the page on ANTLR
$ "$TOP/tests/run-docs" "$TOP/docs/antlr.md"
antlr.md is right
