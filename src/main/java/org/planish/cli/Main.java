package org.planish.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Where the program starts. */
public final class Main {
  private Main() {}

  @SuppressWarnings("SystemConsoleNull")
  public static void main(String[] args) {
    if (args.length == 0 || !args[0].equals("view")) {
      System.setProperty("java.awt.headless", "true");
    }
    // No option is a date or a database's, and picocli loads their classes unless told so.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // Without this, Java 22 to 24 have a console even when the output goes to a file.
    System.setProperty("jdk.console", "java.base");
    Console console = System.console();
    boolean interactive = console != null;
    Charset charset = console != null ? console.charset() : StandardCharsets.UTF_8;
    Terminal terminal =
        new Terminal(
            new PrintWriter(System.out, true, charset),
            new PrintWriter(System.err, true, charset),
            interactive);
    System.exit(Commands.execute(List.of(args), terminal));
  }
}
