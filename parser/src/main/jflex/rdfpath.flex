package org.rdfpath.parser;

import static org.rdfpath.parser.Terminals.*;

/* No word is reserved, so every word leaves here as a WORD; Keywords then gives some a role. */
%%

%class Lexer
%final
%unicode
%char
%type Token
%function next
%ctorarg QueryText query

%init{
  this.query = query;
%init}

%{
  private final QueryText query;

  private Token token(int terminal) {
    return token(terminal, yytext());
  }

  private Token token(int terminal, String text) {
    return new Token(terminal, text, (int) yychar);
  }

  private String inside() {
    return Escapes.decode(query, (int) yychar + 1, (int) yychar + yylength() - 1);
  }
%}

Space    = [\p{White_Space}\uFEFF\u200B]
Inner    = [^\p{White_Space}\uFEFF\u200B\u0000-\u001F\[\](){}<>|,=\^*\"\\:.]
First    = [{Inner}--[#'‘’“”„‚]]
Word     = {First} {Inner}* ("." {Inner}+)*
Escape   = \\ [^]
Quoted   = ' ([^'\\] | {Escape})* '
         | \" ([^\"\\] | {Escape})* \"
         | [‘’‚] ([^‘’'\\] | {Escape})* [‘’']
         | [“”„] ([^“”\"\\] | {Escape})* [“”\"]

%%

{Space}+                 { }
"#" [^\r\n]*             { }
"::"                     { return token(START_MARK); }
".."                     { return token(RANGE); }
"."                      { return token(DOT); }
">"                      { return token(THEN); }
"*"                      { return token(STAR); }
"^^"                     { return token(TYPED); }
"^"                      { return token(BACKWARD); }
"|"                      { return token(BAR); }
"="                      { return token(IS); }
","                      { return token(COMMA); }
"("                      { return token(OPEN); }
")"                      { return token(CLOSE); }
"["                      { return token(OPEN_SQUARE); }
"]"                      { return token(CLOSE_SQUARE); }
"{"                      { return token(OPEN_CURLY); }
"}"                      { return token(CLOSE_CURLY); }
{Quoted}                 { return token(QUOTED, inside()); }
"<" [^<>\r\n]* ">"       { return token(IRI, inside()); }
{Word}                   { return token(WORD); }
{Word}? (":" {Word})+    { return token(PREFIXED); }
{Word} / "::"            { return token(WORD); }
{Word}? ":"              { return token(NAMESPACE); }
['\"‘’“”„‚]              { throw query.error((int) yychar, "this quotation is never closed"); }
"<" / [ =0-9]            { throw query.error((int) yychar, "'<' begins an IRI; " + QueryParser.HOW_TO_COMPARE); }
"<"                      { throw query.error((int) yychar, "this IRI is never closed with '>'"); }
[^]                      { return token(error); }
<<EOF>>                  { return token(EOF, ""); }
