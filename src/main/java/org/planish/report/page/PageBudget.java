package org.planish.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.planish.report.figure.Figure;

/** Keeps the page small enough to mail, by leaving its heaviest figures to their files. */
final class PageBudget {
  /** For all figures; the rest of the page takes a small part of the eighth megabyte. */
  static final long BYTES = 7_000_000;

  private PageBudget() {}

  /** The sections, with figures that together take no more than so many bytes. */
  static List<Section> within(long bytes, List<Section> sections) {
    List<Figure> figures = new ArrayList<>(Section.figuresOf(sections));
    figures.sort(Comparator.comparingLong(Figure::bytes));
    Set<String> left = new HashSet<>();
    long sum = 0;
    for (Figure figure : figures) {
      sum += figure.bytes();
      if (sum > bytes) {
        left.add(figure.name());
      }
    }
    return left.isEmpty()
        ? sections
        : sections.stream().map(section -> without(left, section)).toList();
  }

  private static Section without(Set<String> names, Section section) {
    List<Section.Item> items = new ArrayList<>();
    for (Section.Item item : section.items()) {
      Figure figure = item.figure();
      if (figure != null && names.contains(figure.name())) {
        String file = Report.FIGURES + "/" + figure.name() + ".svg";
        Table link =
            Table.facts(
                figure.title(), List.of(RecordSections.link(file, "Too detailed for this page")));
        items.add(new Section.Item(null, link, null));
      } else {
        items.add(item);
      }
    }
    return new Section(section.id(), section.title(), section.lead(), items);
  }
}
