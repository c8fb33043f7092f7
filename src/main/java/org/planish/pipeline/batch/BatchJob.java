package org.planish.pipeline.batch;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.planish.pipeline.batch.JobEnding.Status;
import org.planish.pipeline.option.JobFile;
import org.planish.pipeline.option.Options;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.store.RunFolder;
import org.planish.pipeline.store.Summary;
import org.planish.support.Release;
import org.planish.support.TextFile;

/**
 * One job of a batch, with the receipt by which later runs and other shards know how it ended.
 *
 * @param folderName its folder within the batch's
 * @param settings null when its row is bad
 * @param refusal what is wrong with its row
 */
public record BatchJob(
    String name, Path batchFolder, String folderName, @Nullable Settings settings, String refusal) {
  /**
   * Four lines of text, the message last. One that cannot be understood counts as none, which only
   * costs a run.
   *
   * @param settings a digest of the job's settings
   * @param files a digest of its input files and its summary
   */
  private record Receipt(Status status, String settings, String files, String message) {}

  public Path folder() {
    return batchFolder.resolve(folderName);
  }

  public List<Path> inputs() {
    return settings == null ? List.of() : Options.files(settings);
  }

  /** How it last ended under today's settings. */
  public JobEnding ending() {
    if (settings == null) {
      return new JobEnding(name, Status.REFUSED, refusal, false);
    }
    return receipt()
        .map(receipt -> new JobEnding(name, receipt.status(), receipt.message(), true))
        .orElse(new JobEnding(name, Status.PENDING, "", false));
  }

  public String inputsDigest() {
    return digest(inputs());
  }

  /** Leaves a receipt; the digest of the inputs is empty when there is no result. */
  public JobEnding end(Status status, String inputs, String message) throws IOException {
    String files = inputs.isEmpty() ? "" : inputs + summaryDigest();
    Path next = RunFolder.ownFolder(batchFolder, "receipts").resolve("." + UUID.randomUUID());
    Files.writeString(next, String.join("\n", status.name(), settingsDigest(), files, message));
    Files.move(next, receiptFile(), ATOMIC_MOVE);
    return new JobEnding(name, status, message, false);
  }

  /** Whether the folder holds, whole, the result of these very inputs. */
  public boolean stands(String inputs) throws IOException {
    RunFolder.mend(folder());
    Set<String> written = RunFolder.written(folder());
    return written.contains(Summary.NAME)
        && written.stream().allMatch(file -> Files.exists(folder().resolve(file)))
        && receipt()
            .filter(receipt -> receipt.files().equals(inputs + summaryDigest()))
            .isPresent();
  }

  private Optional<Receipt> receipt() {
    try {
      String[] lines = Files.readString(receiptFile()).split("\n", 4);
      return lines.length == 4 && lines[1].equals(settingsDigest())
          ? Optional.of(new Receipt(Status.valueOf(lines[0]), lines[1], lines[2], lines[3]))
          : Optional.empty();
    } catch (IOException | IllegalArgumentException none) {
      return Optional.empty();
    }
  }

  private Path receiptFile() {
    return batchFolder.resolve(RunFolder.OWN).resolve("receipts").resolve(folderName);
  }

  private String summaryDigest() {
    return digest(List.of(folder().resolve(Summary.NAME)));
  }

  private String settingsDigest() {
    String text = Release.version() + JobFile.text(name, Objects.requireNonNull(settings));
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static String digest(List<Path> files) {
    MessageDigest digest = sha256();
    for (Path file : files) {
      try (InputStream in = TextFile.open(file)) {
        in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      } catch (IOException e) {
        throw TextFile.unreadable(file, e);
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
