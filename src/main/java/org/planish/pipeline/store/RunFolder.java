package org.planish.pipeline.store;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.planish.support.FileNames;
import org.planish.support.InputException;

/**
 * A folder that takes a run's files all at once or not at all.
 *
 * <p>New files are written to a hidden draft folder. One rename seals the draft, and from then on
 * the new run stands: whoever finds a sealed draft moves the rest of it into place. A hidden list
 * names the files that Planish wrote: no other file is ever replaced or deleted, nor is an input.
 */
public final class RunFolder implements AutoCloseable {
  public static final String OWN = ".planish";

  /** Stands in the folder while it holds files of two runs. */
  public static final String MARKER = "INCOMPLETE.txt";

  private static final String MARKER_TEXT =
      """
      Planish was stopped while it replaced the files in this folder, so some are old and some new.
      Do not cut from them. Run "planish report" on this folder, or the job again, to complete it.
      """;

  private static final String OTHER_FOLDER = "Give another folder with --out";

  private final Path folder;
  private final List<Path> inputs;
  private final Path draft;
  private final Path sealed;
  private final FileChannel lock;
  private final Thread onInterrupt = new Thread(this::discardDraft);
  private boolean interruptible;
  private boolean discarded;

  private RunFolder(Path folder, List<Path> inputs, FileChannel lock) {
    this.folder = folder;
    this.inputs = inputs;
    this.lock = lock;
    this.draft = folder.resolve(OWN).resolve("draft");
    this.sealed = draft.resolveSibling("sealed");
  }

  /** Refuses, before any work is done, a folder that could not take files of these names. */
  public static void check(Path folder, Collection<String> names, List<Path> inputs)
      throws IOException {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing, NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new InputException(
          folder.toString(), existing + " is not a folder", OTHER_FOLDER + ".");
    }
    if (!Files.isWritable(existing)) {
      throw new InputException(
          folder.toString(), "the folder may not be written", OTHER_FOLDER + ".");
    }
    Set<String> own = written(folder);
    for (String name : names) {
      Path target = folder.resolve(name);
      if (isInput(target, inputs)) {
        throw new InputException(
            target.toString(),
            "this input would be replaced by the run's own " + name,
            OTHER_FOLDER + ".");
      }
      Path parent = target.resolveSibling(".").normalize();
      boolean blocked = Files.exists(parent, NOFOLLOW_LINKS) && !Files.isDirectory(parent);
      if (blocked
          || Files.isDirectory(target, NOFOLLOW_LINKS)
          || (Files.exists(target, NOFOLLOW_LINKS) && !own.contains(name))) {
        throw new InputException(
            (blocked ? parent : target).toString(),
            "Planish did not write this, and would have to replace it",
            OTHER_FOLDER + ", or move it away.");
      }
    }
  }

  /** The files that Planish wrote into the folder. */
  public static SortedSet<String> written(Path folder) throws IOException {
    return listed(folder.resolve(OWN).resolve("files"));
  }

  /** The names in a list, but for any that lead out of the folder. */
  private static SortedSet<String> listed(Path list) throws IOException {
    SortedSet<String> names =
        new TreeSet<>(Files.exists(list) ? Files.readAllLines(list) : List.of());
    names.removeIf(
        name ->
            name.isEmpty()
                || Path.of(name).isAbsolute()
                || name.matches("(.*[/\\\\])?\\.\\.([/\\\\].*)?"));
    return names;
  }

  /** Takes the folder for one run, with an empty draft; waits while another process has it. */
  public static RunFolder open(Path folder, List<Path> inputs) throws IOException {
    RunFolder opened = openToFinish(folder, inputs);
    Runtime.getRuntime().addShutdownHook(opened.onInterrupt);
    opened.interruptible = true;
    return opened;
  }

  /** The same for files that are to be written even when the program has been told to end. */
  public static RunFolder openToFinish(Path folder, List<Path> inputs) throws IOException {
    Path own = ownFolder(folder, "");
    RunFolder opened =
        new RunFolder(folder, inputs, FileChannel.open(own.resolve("lock"), CREATE, WRITE));
    try {
      opened.lock.lock();
      opened.moveIn();
      deleteTree(opened.draft);
      Files.createDirectory(opened.draft);
    } catch (OverlappingFileLockException e) {
      opened.lock.close();
      throw new InputException(
          folder.toString(), "another job is being written here", OTHER_FOLDER + ".");
    } catch (IOException e) {
      opened.lock.close();
      throw e;
    }
    return opened;
  }

  /** Completes a folder whose last run was stopped while its files were moved in. */
  public static void mend(Path folder) {
    if (Files.isDirectory(folder.resolve(OWN).resolve("sealed"))) {
      try {
        open(folder, List.of()).close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Makes a folder within the hidden one. The run's folder itself may be a link. */
  public static Path ownFolder(Path folder, String name) throws IOException {
    Path real = Files.isDirectory(folder) ? folder.toRealPath() : folder;
    return Files.createDirectories(real.resolve(OWN).resolve(name));
  }

  /** Where the new files are to be written. */
  public Path draft() {
    return draft;
  }

  /**
   * Moves the draft into place, and deletes what is left of the earlier run.
   *
   * @param kept which of the earlier files still belong to this run
   * @return all the run's files
   */
  public synchronized List<String> commit(Predicate<String> kept) throws IOException {
    List<String> files = seal(kept);
    moveIn();
    return files;
  }

  /** Settles which files the folder is to hold, so that {@link #moveIn} needs nothing else. */
  List<String> seal(Predicate<String> kept) throws IOException {
    if (discarded) {
      throw new IOException("the run was interrupted");
    }
    SortedSet<String> files = filesIn(draft);
    check(folder, Stream.concat(files.stream(), Stream.of(MARKER)).toList(), inputs);
    SortedSet<String> stale = new TreeSet<>();
    for (String name : written(folder)) {
      Path file = folder.resolve(name);
      if (kept.test(name) && Files.exists(file)) {
        files.add(name);
      } else if (!files.contains(name) && !isInput(file, inputs)) {
        stale.add(name);
      }
    }
    // Listed before they are moved, so that no other process ever finds a file of ours unclaimed.
    Path claimed =
        Files.write(
            draft.resolveSibling("claimed"),
            Stream.concat(files.stream(), stale.stream()).toList());
    Files.move(claimed, draft.resolveSibling("files"), ATOMIC_MOVE);
    Files.write(draft.resolveSibling("stale"), stale);
    Files.write(draft.resolveSibling("files.new"), files);
    Files.move(draft, sealed, ATOMIC_MOVE);
    return List.copyOf(files);
  }

  /**
   * Moves a sealed draft into place, and may be stopped and repeated at any point. The summary goes
   * first and comes last, so that it never stands beside another run's files.
   */
  private void moveIn() throws IOException {
    if (!Files.isDirectory(sealed, NOFOLLOW_LINKS)) {
      return;
    }
    Files.writeString(folder.resolve(MARKER), MARKER_TEXT);
    List<String> names = new ArrayList<>(filesIn(sealed));
    if (names.remove(Summary.NAME)) {
      names.add(Summary.NAME);
      Files.deleteIfExists(folder.resolve(Summary.NAME));
    }
    for (String name : listed(sealed.resolveSibling("stale"))) {
      deleteOwn(name);
    }
    for (String name : names) {
      Path target = folder.resolve(name);
      Path parent = target.getParent();
      if (parent != null && name.contains("/") && !Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      Files.move(sealed.resolve(name), target, ATOMIC_MOVE);
    }
    Path list = sealed.resolveSibling("files.new");
    if (Files.exists(list)) {
      Files.move(list, sealed.resolveSibling("files"), ATOMIC_MOVE);
    }
    Files.deleteIfExists(sealed.resolveSibling("stale"));
    Files.delete(folder.resolve(MARKER));
    deleteTree(sealed);
  }

  @Override
  public void close() throws IOException {
    discardDraft();
    lock.close();
    try {
      if (interruptible) {
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
      }
    } catch (IllegalStateException e) {
      throw new IOException("the run was interrupted", e);
    }
  }

  private static SortedSet<String> filesIn(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return new TreeSet<>(
          paths
              .filter(Files::isRegularFile)
              .map(path -> root.relativize(path).toString().replace(File.separatorChar, '/'))
              .toList());
    }
  }

  private void deleteOwn(String name) throws IOException {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS)
        || !file.toRealPath().startsWith(folder.toRealPath())) {
      return;
    }
    Files.delete(file);
    Path parent = file.getParent();
    if (parent != null
        && name.contains("/")
        && Files.isDirectory(parent, NOFOLLOW_LINKS)
        && isEmpty(parent)) {
      Files.delete(parent);
    }
  }

  /** An interrupt waits here for a commit that has begun. */
  private synchronized void discardDraft() {
    discarded = true;
    try {
      deleteTree(draft);
    } catch (IOException | UncheckedIOException stillBeingWritten) {
      // The next run into this folder deletes what is left.
    }
  }

  private static boolean isInput(Path file, List<Path> inputs) {
    return inputs.stream().anyMatch(input -> FileNames.same(input, file));
  }

  private static boolean isEmpty(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.findAny().isEmpty();
    }
  }

  private static void deleteTree(Path root) throws IOException {
    if (Files.exists(root, NOFOLLOW_LINKS)) {
      try (Stream<Path> paths = Files.walk(root)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(path);
        }
      }
    }
  }
}
