package org.rdfpath.jobs.sparql.syntax;

import java.io.Serializable;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.jena.query.Query;
import org.apache.jena.query.QueryException;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sys.JenaSystem;
import org.jspecify.annotations.Nullable;
import org.rdfpath.jobs.identity.NodeNames;
import org.rdfpath.jobs.rdf.Prefixes;
import org.rdfpath.jobs.sparql.functions.Functions;
import org.rdfpath.jobs.sparql.functions.LargeStack;
import org.rdfpath.jobs.sparql.functions.SizeLimits;
import org.rdfpath.store.error.BadInputException;

/**
 * A SPARQL query, parsed, with a slot for each variable. It reaches tasks as text: they parse it
 * again and find an expression by its number, since Jena's expressions cannot all be serialised.
 */
public final class PreparedQuery implements Serializable {
  static {
    JenaSystem.init(); // In a task, this class may be the first way into Jena.
  }

  /** The most characters in a query. */
  public static final int MAX_LENGTH = 1 << 20;

  private static final long serialVersionUID = 1;

  /** A query with fewer operators than this has no chain that is worth balancing. */
  private static final int LONG_CHAIN = 64;

  private static final String WEIGHT = ".count";

  private record Compiled(
      Query query, Op algebra, AlgebraIndex contents, List<ServiceText> services) {}

  private final String text;
  private final String base;
  private final TreeMap<String, String> prefixes;
  private final boolean trusted;
  private final String now = Instant.now().toString();
  private final UUID seed = UUID.randomUUID();
  private final HashMap<String, Integer> slots = new HashMap<>();
  private int results;
  private NodeNames names = NodeNames.OWN;
  private transient @Nullable Compiled compiled;

  private PreparedQuery(String text, String base, Prefixes prefixes, boolean trusted) {
    this.trusted = trusted;
    this.text = text;
    this.base = base;
    this.prefixes = new TreeMap<>(prefixes.namespaces());
  }

  /** Parses a query, which may use {@code prefixes} without declaring them. */
  public static PreparedQuery parse(String text, String base, Prefixes prefixes) {
    return parse(text, base, prefixes, true);
  }

  private static PreparedQuery parse(String text, String base, Prefixes prefixes, boolean trusted) {
    if (text.length() > MAX_LENGTH) {
      throw new BadInputException(
          "the query is longer than the limit of " + MAX_LENGTH + " characters");
    }
    PreparedQuery prepared = new PreparedQuery(text, base, prefixes, trusted);
    try {

      prepared.bloomCalls();
    } catch (QueryException e) {
      throw new SyntaxErrors(text).refused(e);
    } catch (StackOverflowError e) {
      throw SyntaxErrors.tooDeep();
    }
    return prepared;
  }

  /** Parses the query of a remote client, which may do less; see {@link Untrusted}. */
  public static PreparedQuery parseUntrusted(String text, String base, Prefixes prefixes) {
    return parse(text, base, prefixes, false);
  }

  public List<BloomCall> bloomCalls() {
    return BloomCall.among(compiled().contents().calls());
  }

  /** Whether the result is triples, as of CONSTRUCT and DESCRIBE. */
  public boolean givesGraph() {
    return query().isConstructType() || query().isDescribeType();
  }

  public boolean hasService() {
    return !compiled().contents().services().isEmpty();
  }

  /** What one of the algebra's SERVICEs asks, as it was written. */
  @SuppressWarnings("ReferenceEquality") // Equal patterns may be written differently.
  public ServiceText text(OpService service) {
    List<OpService> all = compiled().contents().services();
    int number =
        IntStream.range(0, all.size()).filter(i -> all.get(i) == service).findFirst().orElseThrow();
    return compiled().services().get(number);
  }

  /** Notices of the calls that are an error for every solution, which is seldom meant. */
  public List<String> warnings() {
    return compiled().contents().functions().stream()
        .filter(call -> !BloomCall.is(call))
        .flatMap(call -> Functions.flaw(call).stream())
        .distinct()
        .map(flaw -> flaw + "; the call is an error for every solution")
        .toList();
  }

  public NodeNames names() {
    return names;
  }

  /** Sets the names that {@code k:bloom} and SERVICE go by, before any step runs. */
  public void use(NodeNames found) {
    names = found;
  }

  public Query query() {
    return compiled().query();
  }

  public Op algebra() {
    return compiled().algebra();
  }

  /** The parts of the algebra. */
  public AlgebraIndex index() {
    return compiled().contents();
  }

  /** The slot of a variable, which gets one now if it has none. Only the client gives out slots. */
  public int slot(Var variable) {
    return slots.computeIfAbsent(variable.getName(), name -> slots.size());
  }

  public int[] slots(Collection<Var> variables) {
    return variables.stream().mapToInt(this::slot).toArray();
  }

  /** The variable of a slot, for messages. */
  public String name(int slot) {
    return "?"
        + slots.entrySet().stream()
            .filter(entry -> entry.getValue() == slot)
            .findFirst()
            .orElseThrow()
            .getKey();
  }

  /** A number for some solutions that a plan stores, which no others have. */
  public int nextResult() {
    return ++results;
  }

  /** The slot in which a solution may say how many equal ones it stands for. */
  public int weightSlot() {
    return slot(Var.alloc(WEIGHT));
  }

  /** That slot if the plan has asked for it, or else -1. */
  public int weightSlotIfAny() {
    return slots.getOrDefault(WEIGHT, -1);
  }

  /** A variable that no query can name. */
  public Var hiddenVariable() {
    Var hidden = Var.alloc(".hidden" + slots.size());
    slot(hidden);
    return hidden;
  }

  /** The slots of the variables that the query names, as far as they have any yet. */
  public int[] namedSlots() {
    return slots(
        slots.keySet().stream()
            .filter(name -> !name.startsWith("?") && !name.startsWith("."))
            .sorted()
            .map(Var::alloc)
            .toList());
  }

  /** The number by which tasks find one of the algebra's expressions. */
  @SuppressWarnings("ReferenceEquality") // Equal expressions in two places have two numbers.
  public int number(Expr expression) {
    List<Expr> all = compiled().contents().expressions();
    return IntStream.range(0, all.size())
        .filter(i -> all.get(i) == expression)
        .findFirst()
        .orElseThrow();
  }

  public Expr expression(int number) {
    return compiled().contents().expressions().get(number);
  }

  public Map<String, Integer> slotsByName() {
    return slots;
  }

  public UUID seed() {
    return seed;
  }

  public SizeLimits limits() {
    return trusted ? SizeLimits.TRUSTED : SizeLimits.UNTRUSTED;
  }

  public String now() {
    return now;
  }

  private synchronized Compiled compiled() {
    if (compiled == null) {
      String capitals = text.toUpperCase(Locale.ROOT);
      int operators = 0;
      for (String operator : List.of("|", "&&", "UNION", "FILTER")) {
        operators += StringUtils.countMatches(capitals, operator);
      }
      compiled =
          operators < LONG_CHAIN
              ? compile(algebra -> algebra)
              : LargeStack.get(() -> compile(BalancedChains::of));
    }
    return compiled;
  }

  private Compiled compile(UnaryOperator<Op> rewrite) {
    SparqlParser.Parsed parsed = SparqlParser.parse(text, base, prefixes, limits());
    Op algebra = rewrite.apply(Algebra.compile(parsed.query()));
    AlgebraIndex contents = AlgebraIndex.of(algebra);
    if (!trusted) {
      Untrusted.check(contents);
    }
    return new Compiled(parsed.query(), algebra, contents, parsed.services());
  }
}
