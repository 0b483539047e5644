package org.rdfpath.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryParserTest {

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
      Chris::knows>age.avg()                  => Chris :: knows > age.avg()
      Chris :: knows > country .NODES()       => Chris :: knows > country.nodes()
      a :: b (0..2) > c(0..*) > d(0..*3)      => a :: b(0..2) > c(0..*) > d(0..*3)
      a :: b [equals(x,'y z',START())]        => a :: b [equals(x, 'y z', start())]
      start :: per [equals(start)] > bottom   => start :: per [equals(start)] > bottom
      * :: b.count(by start,end).top(3,per start) => * :: b.count(by start, end).top(3, per start)
      * :: b.min(by end).BOTTOM(2)            => * :: b.min(by end).bottom(2)
      a::p{INCREASING(d,f:e,max=9,min=-0.5)and decreasing(x)}(2).Cycles() => a :: p {increasing(d, f:e, min = -0.5, max = 9)} {decreasing(x)} (2).cycles()
      a :: a.cycles(2) > b.select(*) > c {increasing} {increasing(2)} => a :: a.cycles(2) > b.select(*) > c {increasing} {increasing(2)}
      a::p.select(END,end>as as as,all(end>^q [r=min(1)]),min(edges>w) as 'a b').distinct().top(1,by 'a b') => a :: p.select(end, end > as, all(end > ^q [r = min(1)]), min(edges > w) as 'a b').distinct().top(1, by 'a b')
      a :: p.distance(b).select(start > f:n, end > f:n, count(all(end > n)), cost) => a :: p.distance(b).select(start > f:n as start_n, end > f:n as end_n, count(end > n) as count_n, cost)
      Chris :: knows (2) > age.               => Chris :: knows(2) > age
      a :: knows[c=equals(‘DE’)](*3)[min(-2.5)] => a :: knows [c = equals('DE')] (*3) [min(-2.5)]
      “New York” :: ^in # a comment           => 'New York' :: ^in
      s1.html :: a.b(2) > c.d.count()         => s1.html :: a.b(2) > c.d.count()
      Michael_Jackson_-_Thriller :: Köln      => Michael_Jackson_-_Thriller :: Köln
      prefix f : <x#> PREFIX :<y> f:a:::b.path() => PREFIX f: <x#> PREFIX : <y> f:a :: :b
      prefix :: count > prefix [prefix = prefix(prefix)].count() => prefix :: count > prefix [prefix = prefix(prefix)].count()
      a :: b [min(2)] [min(2) = min(2)]       => a :: b [min(2)] [min(2) = min(2)]
      a :: b [not] [not not] [or or or] [not = equals(and)] => a :: b [not] [not not] [or or or] [not = equals(and)]
      a :: b [not ((c or d) and (e|f) > g)]   => a :: b [not ((c or d) and (e | f) > g)]
      a :: b [not not c] [suffix(.html)]      => a :: b [c] [suffix(.html)]
      {a,<b c>}[x]::(^*|p>q(2..4))(*)         => {a, <b c>} [x] :: (^* | p > q(2..4))(*)
      * :: p [q.count() = min(5)].count(BY End).top(3) => * :: p [q.count() = min(5)].count(by end).top(3)
      * :: p.nodes().distinct().count()       => * :: p.nodes().distinct().count()
      NAMED( "a b" )::^named(c)(*).distance(named(3)) => named('a b') :: ^named(c)(*).distance(named('3'))
      {named(2), "a"@pt-BR} [not named(p) = equals(named(1))] :: p => {named('2'), 'a'@pt-BR} [not named(p) = equals(named('1'))] :: p
      named [named(2)] :: named(2) > named(*) > (named(1..2) | named) => named [named(2)] :: named(2) > named(*) > (named(1..2) | named)
      "26"^^xsd:integer :: @de [equals("a"^^<t>) or equals("b"@de)] => '26'^^xsd:integer :: @de [equals('a'^^<t>) or equals('b'@de)]
      a::p{cost(w)and not x}[COST(^q>r)](*).cost().min(by end) => a :: p {cost(w)} {not x} [cost(^q > r)] (*).cost().min(by end)
          {a,b}[p{q or r}and s]::(p|q)[x]{w=max(2)}.cost() => {a, b} [p {q or r} and s] :: (p | q) {w = max(2)} [x].cost()
          a :: a.cost(2) > cost(2) [cost(2)] [cost(*)] [cost] => a :: a.cost(2) > cost(2) [cost(2)] [cost(*)] [cost]
          a :: p {cost(cost)} {cost(* > q [min(1)])}.cost().distinct().sum() => a :: p {cost(cost)} {cost(* > q [min(1)])}.cost().distinct().sum()
          a :: p(*2).distance(s1.html).limit(1)   => a :: p(*2).distance(s1.html).limit(1)
      a :: p [matches('\\d\\'\\u0041')]       => a :: p [matches('\\\\d\\u0027A')]
      """)
  void parsesAndPrints(String text, String canonical) {
    assertThat(QueryPrinter.print(QueryParser.parse(text))).isEqualTo(canonical);
    assertThat(QueryPrinter.print(QueryParser.parse(canonical))).isEqualTo(canonical);
  }

  @Test
  void aTestNameBeforeAnEqualsSignIsAnEdge() {
    List<Condition> conditions =
        QueryParser.parse("a :: b [min(2)] [min(2) = min(2)]").steps().get(0).everyHop();
    assertThat(conditions).hasExactlyElementsOfTypes(Condition.Test.class, Condition.Reaches.class);
  }

  @Test
  void anErrorShowsTheLineACaretAndWhatWasExpected() {
    assertThatThrownBy(() -> QueryParser.parse("Chris ::\r\n knows > > age"))
        .hasMessage(
            """
            line 2, column 10: expected a name, '*', '^' or '(', but found '>'
               knows > > age
                       ^""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
      Chris knows              => column 7: expected '::' or '[', but found 'knows'
      Chris ::                 => but the query ends
      named(New York) :: b     => put a name of several words in quotes
      named(<a>) :: b          => an IRI stands without it
      a :: b [c = named(DE)]   => expected a test such as equals
      a :: 'b'@de              => found '@de'
      'a'@ :: b                => expected a language tag
      'a'^^integer :: b        => expected a datatype
      a :: b {not cost(c)}     => column 13: cost(…) charges the query's own steps, and cannot stand under 'not' or 'or'
      a :: b [increasing(t)]   => column 9: increasing(…) orders the query's own edges, and cannot stand in […]
      a :: b {c or decreasing(t)} => column 14: decreasing(…) orders the query's own edges, and cannot stand under
      a :: b [c {increasing(t)}] => column 12: increasing(…) orders the query's own edges, and cannot stand in the path
      a :: b {increasing(t, u, v)} => column 26: expected one or two properties and then any bounds
      a :: b {increasing(t, gap = 1)} => column 23: expected min = … or max = …
      a :: b {increasing(t, max = 1d)} => column 29: expected a number, but found '1d'; between times it counts seconds
      a :: b {increasing(t, min = 2, max = 1)} => column 9: no difference is at least 2 and at most 1
      a :: b {increasing(t, max = 0)} => column 9: without min the difference must be above 0
      a :: b.cycles(3, 5)      => column 15: expected ')': cycles() takes no argument
      a :: b.count().cycles()  => column 16: cycles() cannot stand here; it comes once, straight after the steps
      a :: b.select(name)      => column 15: a column begins with start, end, length, cost, path, nodes or edges; for a value of the last node, write end > name
      a :: b.select(length > c) => column 15: no step leads on from length
      a :: b.select(end [c])   => column 15: end takes no condition or repeat here
      a :: b.select(sum(cost)) => column 15: sum(…) takes a list
      a :: b.select(mean(nodes)) => column 15: there is no function 'mean' of a column
      a :: b.select(end, end)  => column 20: two columns are called end
      a :: b.select(end).top(3) => column 20: expected a number and a column, as in top(10, by end)
      a :: b.select(end).top(3, by age) => column 30: there is no column 'age'; expected end
      a :: b.select(end).count() => column 20: count() cannot stand here; expected distinct, top, bottom or limit
      a :: b.nodes().select(end) => column 16: select() cannot stand here
          a :: b {c or (d and cost(c))} => cannot stand under 'not' or 'or'
          a :: b [c {cost(d)}]     => cannot stand in the path of a condition
          a :: b(*) {cost(d)}      => {…} follows an edge, and stands before its repeat
          a :: b.cost().distinct().max(by end) => distinct costs have no path to group by
          a :: b(0)                => expected a whole number from 1 to 10000
      a :: b(3..2)             => at least 3
      a :: b(*99999999999)     => expected a whole number
      a :: b [c = DE]          => expected a test such as equals
      a :: b [equal(DE)]       => there is no test 'equal'
      a :: b.cont()            => there is no result function 'cont'
      a :: b.count().top(3)    => top() cannot stand here
      a :: b.count(by x)       => 'by start'
      a :: b.limit()           => expected one argument
      a :: b [equals('x)]      => never closed
      <a :: b                  => never closed
      a :: b [equals('\\u12')] => hexadecimal
      """)
  void namesTheMistake(String text, String message) {
    assertThatThrownBy(() -> QueryParser.parse(text))
        .isInstanceOf(QueryException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesQueriesPastTheLimits() {
    assertThatThrownBy(() -> QueryParser.parse("a :: b" + " > b".repeat(1_000_000)))
        .hasMessageContaining("longer than the limit of 65536");
    assertThatThrownBy(() -> QueryParser.parse("a :: " + "(".repeat(30_000)))
        .hasMessageContaining("column 38: the query nests deeper than the limit of 32");
    assertThat(QueryParser.parse("a :: " + "(".repeat(32) + "b" + ")".repeat(32)).steps())
        .hasSize(1);
  }

  @Test
  void mutationsYieldATreeOrASyntaxError() {
    List<String> seeds =
        List.of(
            "PREFIX f: <http://f/> {a, 'b c'} [x] :: f:knows [age = min(2.5)] (*3) > ^r.count(by end).top(2)",
            "{named('a b'), 'c'@de} :: named(p) [equals('1'^^xsd:int)].distance(named(2))",
            "* :: (a | ^b > c(2..3))(*) [not (x or y > z = prefix(\"q\\n\")) and k.sum() = max(1)].distance(_:b)",
            "* :: p {increasing(d, e, min = 1)} (3).cycles().select(path, min(edges > w) as x).top(1, by x)");
    int[] alphabet = "[](){}<>|,=^*'\"“’\\:.#09a \n\0😀".codePoints().toArray();
    Random random = new Random(4);
    int trees = 0;
    for (int round = 0; round < 20_000; round++) {
      StringBuilder text = new StringBuilder(seeds.get(round % seeds.size()));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        String inserted =
            random.nextBoolean()
                ? ""
                : Character.toString(alphabet[random.nextInt(alphabet.length)]);
        text.replace(at, at + random.nextInt(4), inserted);
      }
      String printed;
      try {
        printed = QueryPrinter.print(QueryParser.parse(text.toString()));
      } catch (QueryException e) {
        assertThat(e).hasMessageStartingWith("line ").hasMessageEndingWith("^");
        continue;
      }
      assertThat(QueryPrinter.print(QueryParser.parse(printed))).as("%s", text).isEqualTo(printed);
      trees++;
    }
    assertThat(trees).isBetween(1_000, 19_000);
  }
}
