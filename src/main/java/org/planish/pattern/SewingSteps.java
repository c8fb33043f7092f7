package org.planish.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planish.pattern.SewingSheet.Step;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SeamLine;
import org.planish.support.Words;

/** The steps of a sewing or assembly sheet: forming, each line's seams, and then the hems. */
final class SewingSteps {
  private static final int MOST_NAMED = 4;

  /** Ease of more than this share does not go in by pinning alone. */
  private static final double GATHERED = 0.05;

  private final Result result;
  private final List<Blank> blanks;
  private final Joining joining;

  /** An edge, and the name of its piece. */
  private record Owned(String piece, BlankEdge edge) {}

  private SewingSteps(Result result, Pattern pattern, Joining joining) {
    this.result = result;
    this.joining = joining;
    blanks = pattern.originals();
  }

  static List<Step> of(Result result, Pattern pattern, Joining joining) {
    SewingSteps words = new SewingSteps(result, pattern, joining);
    List<Step> steps = new ArrayList<>(words.forming());
    SewingOrder.of(new FormedPieces(result)).forEach(seams -> steps.add(words.seams(seams)));
    steps.addAll(words.hems());
    return steps;
  }

  private List<Step> forming() {
    List<Step> steps = new ArrayList<>();
    for (boolean fold : new boolean[] {false, true}) {
      List<String> names =
          blanks.stream()
              .filter(blank -> blank.bends().stream().anyMatch(bend -> bend.fold() == fold))
              .map(Blank::title)
              .toList();
      if (!names.isEmpty()) {
        String words =
            fold
                ? "Crease " + listed(names) + " on the fold lines."
                : "Bend " + listed(names) + " about the bend lines.";
        steps.add(new Step("", words, "", 0));
      }
    }
    return steps;
  }

  private Stream<Owned> edges() {
    return blanks.stream()
        .flatMap(
            blank -> blank.cutting().edges().stream().map(edge -> new Owned(blank.title(), edge)));
  }

  private Step seams(List<Integer> seams) {
    List<Owned> sides =
        edges()
            .filter(side -> seams.contains(side.edge().seam()))
            .sorted(Comparator.comparingInt(side -> seams.indexOf(side.edge().seam())))
            .toList();
    String words = joins(seams, sides);
    String name = SewingOrder.lineOf(result, seams.get(0)).map(SeamLine::name).orElse("");
    String sentence =
        name.isEmpty()
            ? Character.toUpperCase(words.charAt(0)) + words.substring(1)
            : name + ": " + words;
    int holes = sides.stream().mapToInt(side -> side.edge().holes()).sum() / 2;
    return new Step(
        seams.stream()
            .map(seam -> Integer.toString(result.seams().get(seam).number()))
            .collect(Collectors.joining(", ")),
        sentence
            + "."
            + eases(sides)
            + (holes > 0
                ? " Each side has "
                    + (seams.size() > 1 ? "about " : "")
                    + Words.count(holes, "hole")
                    + "."
                : ""),
        allowances(sides),
        sides.stream().mapToDouble(side -> side.edge().length() - side.edge().ease()).sum() / 2);
  }

  private String joins(List<Integer> seams, List<Owned> sides) {
    List<String> left = names(sides.stream().filter(side -> side.edge().onTheLeft()));
    List<String> right = names(sides.stream().filter(side -> !side.edge().onTheLeft()));
    if (seams.size() > 1 && Collections.disjoint(left, right)) {
      return "join " + listed(left) + " to " + listed(right);
    }
    List<String> joins = seams.stream().map(this::join).distinct().toList();
    return String.join(", ", joins.subList(0, Math.min(MOST_NAMED, joins.size())))
            .replace(", join ", ", ")
        + (joins.size() > MOST_NAMED ? " and so on" : "");
  }

  private String join(int index) {
    Seam seam = result.seams().get(index);
    String one = blanks.get(seam.first().piece()).title();
    String other = blanks.get(seam.second().piece()).title();
    if (seam.kind() == Seam.Kind.DART) {
      return "close the dart in " + one;
    }
    return one.equals(other) ? "close " + one + " on itself" : "join " + one + " to " + other;
  }

  private static String eases(List<Owned> sides) {
    StringBuilder words = new StringBuilder();
    for (String piece : names(sides.stream().filter(side -> side.edge().ease() > 0))) {
      List<BlankEdge> own =
          sides.stream().filter(side -> side.piece().equals(piece)).map(Owned::edge).toList();
      double ease = own.stream().mapToDouble(BlankEdge::ease).sum();
      double share = ease / own.stream().mapToDouble(BlankEdge::eased).sum();
      words.append(" Ease in ").append(Words.length(ease)).append(" of ").append(piece);
      words.append(" along its wavy line");
      words.append(share > GATHERED ? ", drawing it up first with long stitches." : ".");
    }
    return words.toString();
  }

  /** The most usual allowance, and then the pieces that have another. */
  private static String allowances(List<Owned> sides) {
    Map<Double, List<Owned>> byWidth = byWidth(sides.stream());
    double usual =
        Collections.max(
            byWidth.keySet(),
            Comparator.comparingInt(width -> byWidth.getOrDefault(width, List.of()).size()));
    StringBuilder words = new StringBuilder(width(usual));
    byWidth.forEach(
        (width, own) -> {
          if (width != usual) {
            words
                .append("; ")
                .append(width(width))
                .append(" on ")
                .append(listed(names(own.stream())));
          }
        });
    return words.toString();
  }

  private List<Step> hems() {
    List<Step> steps = new ArrayList<>();
    byWidth(edges().filter(side -> side.edge().seam() < 0 && side.edge().allowance() > 0))
        .forEach(
            (width, own) -> {
              String edges = "the free edges of " + listed(names(own.stream()));
              steps.add(
                  new Step(
                      "",
                      joining == Joining.SEWN
                          ? "Turn under " + edges + " on the sew line."
                          : "Trim or turn " + edges + " to the finished line.",
                      width(width),
                      own.stream().mapToDouble(side -> side.edge().length()).sum()));
            });
    return steps;
  }

  private static Map<Double, List<Owned>> byWidth(Stream<Owned> edges) {
    return edges.collect(
        Collectors.groupingBy(side -> side.edge().allowance(), TreeMap::new, Collectors.toList()));
  }

  private static String width(double allowance) {
    return allowance > 0 ? Words.length(allowance) : "none";
  }

  private static List<String> names(Stream<Owned> edges) {
    return edges.map(Owned::piece).distinct().toList();
  }

  private static String listed(List<String> names) {
    int last = names.size() - 1;
    if (last > MOST_NAMED) {
      return String.join(", ", names.subList(0, MOST_NAMED))
          + " and "
          + (names.size() - MOST_NAMED)
          + " more";
    }
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }
}
