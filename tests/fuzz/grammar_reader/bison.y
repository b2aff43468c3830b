%{ int x; %}
%define api.pure full
%expect-rr 1
%union { int i; }
%param {int *p}
%code requires { }
%token <i> N 300 "number" END 0 _("end")
%printer { put($$); } <i>
%%
s : N { $<i>$ = $<i>-1; } '\n' %dprec 1 %merge <m> | error END %expect 1 ;
%%
int y;
