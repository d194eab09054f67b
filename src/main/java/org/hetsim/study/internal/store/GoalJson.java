package org.hetsim.study.internal.store;

import com.google.gson.JsonElement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.hetsim.scenario.internal.Goal;
import org.hetsim.scenario.internal.Measure;
import org.hetsim.study.Best;
import org.hetsim.study.Result;
import org.hetsim.study.internal.text.Json;

/** The stored forms of a {@link Goal} and of its outcome. */
public final class GoalJson {
  private GoalJson() {}

  static Object of(Goal goal) {
    return Json.object(
        "maximise", goal.maximise(),
        "objective", of(goal.objective()),
        "limits", goal.limits().stream().map(GoalJson::of).toList());
  }

  private static Object of(Goal.Limit limit) {
    // As text, since a JSON number would be cut to ten digits.
    return Json.object(
        "measure", of(limit.measure()),
        "at_most", limit.atMost(),
        "bound", Double.toString(limit.bound()));
  }

  private static Object of(Measure measure) {
    return Json.object(
        "node", measure.node(), "metric", measure.metric(), "percentile", measure.percentile());
  }

  static Goal goal(JsonElement goal) {
    return new Goal(
        Json.field(goal, "maximise").getAsBoolean(),
        measure(Json.field(goal, "objective")),
        Json.list(
            goal,
            "limits",
            limit ->
                new Goal.Limit(
                    measure(Json.field(limit, "measure")),
                    Json.field(limit, "at_most").getAsBoolean(),
                    Json.field(limit, "bound").getAsDouble())));
  }

  private static Measure measure(JsonElement measure) {
    return new Measure(
        Json.text(measure, "node"),
        Json.text(measure, "metric"),
        Json.whole(measure, "percentile"));
  }

  /** Returns the {@code goal} of {@code run.json}. */
  public static Object of(GoalOutcome outcome, Outline outline) {
    Best best = outcome.best();
    GoalOutcome.Close closest = outcome.closest();
    return Json.object(
        "text",
        outcome.question(outline),
        "best",
        best == null ? null : of(best, outline),
        "close_cases",
        outcome.closeCases(),
        "closest",
        closest == null
            ? null
            : Json.object(
                "case",
                closest.caseIndex(),
                "label",
                outline.label(closest.caseIndex()),
                "replications_needed",
                Math.ceil(Math.min(1e15, closest.needed()))),
        "left_out",
        outcome.leftOut().stream()
            .map(
                one ->
                    Json.object(
                        "case",
                        one.caseIndex(),
                        "label",
                        outline.label(one.caseIndex()),
                        "lacks",
                        one.measure()))
            .toList());
  }

  private static Object of(Best best, Outline outline) {
    Map<String, String> swept = new LinkedHashMap<>();
    List<String> cells = outline.cells(best.point());
    outline.axes().forEach(axis -> swept.put(axis.path(), cells.get(swept.size())));
    return Json.object(
        "variant", best.variant(),
        "point", best.point(),
        "sweep", swept,
        "selection", best.selection().stream().map(GoalJson::of).toList(),
        "fresh", best.fresh().stream().map(GoalJson::of).toList(),
        "confirmation", best.confirmation().name().toLowerCase(Locale.ROOT));
  }

  private static Object of(Result row) {
    return Json.object(
        "node", row.node(),
        "metric", row.metric(),
        "unit", row.unit(),
        "value", row.mean().orElse(Double.NaN),
        "ci_low", row.ciLow().orElse(Double.NaN),
        "ci_high", row.ciHigh().orElse(Double.NaN),
        "replications", row.replications());
  }

  static GoalOutcome outcome(Goal goal, JsonElement outcome) {
    return new GoalOutcome(
        goal,
        Json.optional(outcome, "best").map(GoalJson::best).orElse(null),
        Json.whole(outcome, "close_cases"),
        Json.optional(outcome, "closest")
            .map(
                one ->
                    new GoalOutcome.Close(
                        Json.whole(one, "case"),
                        number(one, "replications_needed").orElse(Double.NaN)))
            .orElse(null),
        Json.optionalList(
            outcome,
            "left_out",
            one -> new GoalOutcome.LeftOut(Json.whole(one, "case"), Json.text(one, "lacks"))));
  }

  private static Best best(JsonElement best) {
    String variant = Json.text(best, "variant");
    int point = Json.whole(best, "point");
    return new Best(
        variant,
        point,
        Json.list(best, "selection", row -> row(variant, point, row)),
        Json.list(best, "fresh", row -> row(variant, point, row)),
        Best.Confirmation.valueOf(Json.text(best, "confirmation").toUpperCase(Locale.ROOT)));
  }

  private static Result row(String variant, int point, JsonElement row) {
    return new Result(
        variant,
        point,
        Json.text(row, "node"),
        Json.text(row, "metric"),
        Json.text(row, "unit"),
        number(row, "value"),
        number(row, "ci_low"),
        number(row, "ci_high"),
        Json.whole(row, "replications"));
  }

  private static OptionalDouble number(JsonElement row, String name) {
    return Json.optional(row, name).stream().mapToDouble(JsonElement::getAsDouble).findFirst();
  }
}
