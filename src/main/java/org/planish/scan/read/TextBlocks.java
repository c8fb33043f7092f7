package org.planish.scan.read;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.planish.support.InputException;
import org.planish.support.Parallel;

/**
 * Cuts text into blocks of whole lines, parses a few at a time on all cores, and hands the results
 * out in order. The first fault in the file is the one reported.
 *
 * @param <T> what a block is parsed to
 */
final class TextBlocks<T> {
  private static final int BLOCK_BYTES = 1 << 18;
  private static final int BLOCKS_AT_ONCE = 32;

  private record Parsed<T>(@Nullable T value, int lines, TextCursor.@Nullable Fault fault) {}

  private final Source source;
  private final Function<TextCursor, T> parser;
  private final Queue<Parsed<T>> ready = new ArrayDeque<>();
  private final byte[][] buffers = new byte[BLOCKS_AT_ONCE][];
  private byte[] unfinishedLine = new byte[0];
  private boolean exhausted;
  private boolean lastLineEnded = true;
  private long linesBefore;
  private int linesInBlock;

  /** The parser reads to the end of the cursor that it is given. */
  TextBlocks(Source source, long linesBefore, Function<TextCursor, T> parser) {
    this.source = source;
    this.linesBefore = linesBefore;
    this.parser = parser;
  }

  /** The next block's result, or null at the end of the file. */
  @Nullable T next() throws IOException {
    if (ready.isEmpty()) {
      List<TextCursor> blocks = new ArrayList<>();
      while (!exhausted && blocks.size() < BLOCKS_AT_ONCE) {
        blocks.add(readBlock(blocks.size()));
      }
      ready.addAll(Parallel.map(blocks.size(), i -> parse(blocks.get(i))));
    }
    Parsed<T> block = ready.poll();
    if (block == null) {
      return null;
    }
    linesBefore += linesInBlock;
    linesInBlock = block.lines();
    TextCursor.Fault fault = block.fault();
    if (fault != null) {
      throw new InputException(
          place(fault.line),
          fault.problem,
          "The file is damaged or cut short: correct the line, or export the scan again.");
    }
    return block.value();
  }

  /** The file and line, for a line counted from the start of the latest block. */
  String place(int line) {
    return source.name() + ", line " + lineInFile(line);
  }

  long lineInFile(int line) {
    return linesBefore + line + 1;
  }

  /** Once all is read: whether the last line has its line end. */
  boolean lastLineEnded() {
    return lastLineEnded;
  }

  private Parsed<T> parse(TextCursor cursor) {
    try {
      return new Parsed<>(parser.apply(cursor), cursor.line(), null);
    } catch (TextCursor.Fault fault) {
      return new Parsed<>(null, 0, fault);
    }
  }

  private TextCursor readBlock(int slot) throws IOException {
    byte[] bytes = buffers[slot];
    int filled = unfinishedLine.length;
    if (bytes == null || bytes.length < filled + BLOCK_BYTES / 2) {
      bytes = new byte[filled + BLOCK_BYTES];
    }
    System.arraycopy(unfinishedLine, 0, bytes, 0, filled);
    while (true) {
      filled += source.stream().readNBytes(bytes, filled, bytes.length - filled);
      if (filled < bytes.length) {
        exhausted = true;
        lastLineEnded = filled == 0 || TextCursor.isLineEnd(bytes[filled - 1]);
        bytes[filled] = '\n';
        return new TextCursor(bytes, lastLineEnded ? filled : filled + 1);
      }
      int cut = afterLastLine(bytes);
      if (cut > 0) {
        unfinishedLine = Arrays.copyOfRange(bytes, cut, filled);
        buffers[slot] = bytes;
        return new TextCursor(bytes, cut);
      }
      if (filled >= ReadLimits.LINE_BYTES) {
        throw new InputException(
            source.name(),
            "a line is longer than the limit of " + (ReadLimits.LINE_BYTES >> 20) + " MB",
            "Check that the extension names the file's real format.");
      }
      bytes = Arrays.copyOf(bytes, 2 * filled);
    }
  }

  /** Never between CR and LF, and never after a backslash. */
  private static int afterLastLine(byte[] bytes) {
    for (int i = bytes.length - 2; i >= 2; i--) {
      boolean ends = bytes[i] == '\n' || (bytes[i] == '\r' && bytes[i + 1] != '\n');
      if (ends && bytes[bytes[i - 1] == '\r' ? i - 2 : i - 1] != '\\') {
        return i + 1;
      }
    }
    return 0;
  }
}
