package org.rdfpath.jobs.pattern;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.rdfpath.parser.Repeat;
import org.rdfpath.parser.Spelling;

/** Steps and conditions in words, for {@code --explain} and the names of jobs. */
public final class OpText {
  private OpText() {}

  public static String of(Cond condition) {
    if (condition instanceof Cond.Passes passes) {
      return passes.test().text();
    } else if (condition instanceof Cond.Among among) {
      return among.text();
    } else if (condition instanceof Cond.IsStart) {
      return "equals(start())";
    } else if (condition instanceof Cond.Unvisited) {
      return "not visited";
    } else if (condition instanceof Cond.Reaches reaches) {
      return of(reaches.path());
    } else if (condition instanceof Cond.Precomputed precomputed) {
      return "precomputed " + of(precomputed.operand());
    } else if (condition instanceof Cond.Local local) {
      return "local " + of(local.operand());
    } else if (condition instanceof Cond.Aggregated aggregated) {
      return of(aggregated.path())
          + "."
          + Spelling.of(aggregated.function())
          + "() = "
          + aggregated.test().text();
    } else if (condition instanceof Cond.Not not) {
      return "not " + of(not.operand());
    } else if (condition instanceof Cond.Or or) {
      return or.operands().stream().map(OpText::of).collect(joining(" or ", "(", ")"));
    }
    return ((Cond.And) condition)
        .operands().stream().map(OpText::of).collect(joining(" and ", "(", ")"));
  }

  public static String of(List<Op> ops) {
    StringBuilder text = new StringBuilder();
    for (Op op : ops) {
      text.append(text.isEmpty() ? "" : Ops.staysPut(op) ? " " : " > ");
      if (op instanceof Op.Follow follow) {
        text.append(follow.edges().text());
      } else if (op instanceof Op.FollowWhere where) {
        text.append(where.follow().edges().text())
            .append(where.local() ? " local " : " ")
            .append(braces(where));
      } else if (op instanceof Op.Charge charge) {
        text.append("[cost(").append(of(charge.path())).append(")]");
      } else if (op instanceof Op.Keep keep) {
        text.append('[').append(of(keep.condition())).append(']');
      } else if (op instanceof Op.KeepByStart keep) {
        text.append('[').append(of(keep.condition())).append(']');
      } else if (op instanceof Op.Either either) {
        text.append(either.branches().stream().map(OpText::of).collect(joining(" | ", "(", ")")));
      } else if (op instanceof Op.Times times) {
        text.append(group(times.body()))
            .append('(')
            .append(times.min())
            .append(times.max() > times.min() ? ".." + times.max() : "")
            .append(')');
      } else if (op instanceof Op.Searches searches) {
        text.append(searches.run().stream().map(OpText::of).collect(joining(" > ")));
      }
    }
    return text.toString();
  }

  /** What a hop asks of its edges. */
  public static String braces(Op.FollowWhere where) {
    return Stream.of(
            where.checks().stream().map(OpText::of),
            Stream.of(where.order().text()).filter(text -> !text.isEmpty()),
            where.charges().stream().map(path -> "cost(" + of(path) + ")"))
        .flatMap(parts -> parts)
        .collect(joining(" and ", "{", "}"));
  }

  public static String of(Op.Search search) {
    return (ofHops(search) + " " + of(Ops.keeps(search.last()))).strip();
  }

  /** A search without the conditions on its last node. */
  public static String ofHops(Op.Search search) {
    return group(search.body()) + new Repeat.Search(search.optional(), search.maxHops()).text();
  }

  private static String group(List<Op> body) {
    return body.size() == 1 ? of(body) : "(" + of(body) + ")";
  }
}
