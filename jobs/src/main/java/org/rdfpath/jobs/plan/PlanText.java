package org.rdfpath.jobs.plan;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.rdfpath.jobs.library.join.Payload;
import org.rdfpath.parser.QueryPrinter;
import org.rdfpath.parser.Repeat;
import org.rdfpath.parser.Spelling;

/** Logical plans in words, for {@code --explain} and the names of jobs. */
public final class PlanText {
  private PlanText() {}

  public static List<String> lines(Plan plan) {
    Payload payload = plan.payload();
    String carried =
        payload.hops()
            ? "whole paths"
            : "last node"
                + (payload.start() ? ", start" : "")
                + (payload.length() ? ", length" : "")
                + (payload.detail() == Payload.Detail.COUNTS ? ", number of paths" : "");
    String result = QueryPrinter.print(plan.result());
    List<String> lines = new ArrayList<>(List.of("Plan:", "  start at " + plan.startText()));
    plan.ops().forEach(op -> lines.add("  " + of(op)));
    lines.add("  result " + (result.isEmpty() ? ".path()" : result));
    lines.add("Carries: " + carried);
    lines.add("Rules:" + (plan.optimisations().isEmpty() ? " none" : ""));
    plan.optimisations()
        .forEach(rule -> lines.add("  " + Spelling.of(rule) + ": " + rule.effect()));
    return lines;
  }

  public static String of(Cond condition) {
    if (condition instanceof Cond.Passes passes) {
      return passes.test().text();
    } else if (condition instanceof Cond.Among among) {
      return among.text();
    } else if (condition instanceof Cond.Reaches reaches) {
      return path(reaches.path());
    } else if (condition instanceof Cond.Precomputed precomputed) {
      return "precomputed " + of(precomputed.operand());
    } else if (condition instanceof Cond.Aggregated aggregated) {
      return path(aggregated.path())
          + "."
          + Spelling.of(aggregated.function())
          + "() = "
          + aggregated.test().text();
    } else if (condition instanceof Cond.Not not) {
      return "not " + of(not.operand());
    } else if (condition instanceof Cond.Or or) {
      return or.operands().stream().map(PlanText::of).collect(joining(" or ", "(", ")"));
    }
    return ((Cond.And) condition)
        .operands().stream().map(PlanText::of).collect(joining(" and ", "(", ")"));
  }

  private static String of(Op op) {
    return (op instanceof Op.Keep ? "keep " : op instanceof Op.Searches ? "search " : "follow ")
        + path(List.of(op));
  }

  private static String path(List<Op> ops) {
    StringBuilder text = new StringBuilder();
    for (Op op : ops) {
      text.append(text.isEmpty() ? "" : op instanceof Op.Keep ? " " : " > ");
      if (op instanceof Op.Follow follow) {
        text.append(follow.edges().text());
      } else if (op instanceof Op.Keep keep) {
        text.append('[').append(of(keep.condition())).append(']');
      } else if (op instanceof Op.Either either) {
        text.append(
            either.branches().stream().map(PlanText::path).collect(joining(" | ", "(", ")")));
      } else if (op instanceof Op.Times times) {
        text.append(group(times.body()))
            .append('(')
            .append(times.min())
            .append(times.max() > times.min() ? ".." + times.max() : "")
            .append(')');
      } else if (op instanceof Op.Searches searches) {
        text.append(searches.run().stream().map(PlanText::search).collect(joining(" > ")));
      }
    }
    return text.toString();
  }

  private static String search(Op.Search search) {
    String bound =
        search.maxHops() == Repeat.Search.UNBOUNDED ? "" : Integer.toString(search.maxHops());
    return (group(search.body()) + "(*" + bound + ") " + path(Ops.keeps(search.last()))).strip();
  }

  private static String group(List<Op> body) {
    return body.size() == 1 ? path(body) : "(" + path(body) + ")";
  }
}
