package org.planish.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.planish.report.figure.Figure;

/**
 * One part of the page. Its items flow into two columns.
 *
 * @param id its anchor
 * @param lead a sentence or two under the title; may be empty
 */
record Section(String id, String title, String lead, List<Item> items) {
  /** Exactly one of these is there. */
  record Item(@Nullable Figure figure, @Nullable Table table, @Nullable Notes notes) {}

  /** A list of sentences; a folded one stays closed until it is asked for. */
  record Notes(String title, List<String> sentences, boolean folded) {
    Notes(String title, List<String> sentences) {
      this(title, sentences, false);
    }
  }

  static Section empty(String id, String title, String lead) {
    return new Section(id, title, lead, List.of());
  }

  static List<Figure> figuresOf(List<Section> sections) {
    return sections.stream()
        .flatMap(section -> section.items().stream())
        .flatMap(item -> Stream.ofNullable(item.figure()))
        .toList();
  }

  Section with(Figure figure) {
    return with(new Item(figure, null, null));
  }

  Section with(List<Figure> figures) {
    Section section = this;
    for (Figure figure : figures) {
      section = section.with(figure);
    }
    return section;
  }

  /** A table without rows is left out. */
  Section with(Table table) {
    return table.rows().isEmpty() ? this : with(new Item(null, table, null));
  }

  Section with(Notes notes) {
    return notes.sentences().isEmpty() ? this : with(new Item(null, null, notes));
  }

  private Section with(Item item) {
    List<Item> more = new ArrayList<>(items);
    more.add(item);
    return new Section(id, title, lead, more);
  }
}
