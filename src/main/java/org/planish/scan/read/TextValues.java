package org.planish.scan.read;

import java.io.EOFException;
import java.io.IOException;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/** The numbers of a body that holds nothing else, parsed ahead on all cores. */
final class TextValues implements Values {
  private record Block(DoubleList numbers, IntList lines) {}

  private final TextBlocks<Block> blocks;
  private Block block = new Block(new DoubleList(), new IntList());
  private int at;

  TextValues(Source source, long linesBefore) {
    blocks = new TextBlocks<>(source, linesBefore, TextValues::parse);
  }

  private static Block parse(TextCursor text) {
    Block block = new Block(new DoubleList(), new IntList());
    for (; text.hasLine(); text.nextLine()) {
      while (text.hasWord() && !text.take("comment")) {
        block.numbers().add(text.number());
        block.lines().add(text.line());
      }
    }
    return block;
  }

  @Override
  public boolean hasNext() throws IOException {
    while (at == block.numbers().size()) {
      Block next = blocks.next();
      if (next == null) {
        return false;
      }
      block = next;
      at = 0;
    }
    return true;
  }

  @Override
  public double next(NumberType type) throws IOException {
    if (!hasNext()) {
      throw new EOFException();
    }
    return block.numbers().get(at++);
  }

  @Override
  public boolean atLineEnd() {
    IntList lines = block.lines();
    return at == 0 || at == lines.size() || lines.get(at) != lines.get(at - 1);
  }

  void skipRestOfLine() {
    while (!atLineEnd()) {
      at++;
    }
  }

  @Override
  public String place() {
    return blocks.place(at == 0 ? 0 : block.lines().get(at - 1));
  }
}
