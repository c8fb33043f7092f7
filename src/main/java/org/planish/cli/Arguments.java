package org.planish.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.planish.pipeline.Job;
import org.planish.pipeline.option.CoverSettings;
import org.planish.pipeline.option.Given;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.Stage;
import org.planish.pipeline.option.Type;
import org.planish.pipeline.option.Types;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Declares a command's arguments, and reads what was given for them. */
record Arguments(ParseResult parsed) {
  private static final int LONGEST_LABEL = 24;

  /** Declares the command's one parameter. */
  static void parameter(CommandSpec spec, String label, String help) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("0")
            .required(true)
            .paramLabel(label)
            .type(String.class)
            .description(help)
            .build());
  }

  /** Declares an option that only this command has. */
  static void option(CommandSpec spec, String name, String label, String help) {
    spec.addOption(
        OptionSpec.builder(name).paramLabel(label).type(String.class).description(help).build());
  }

  /** Declares a switch that only this command has. */
  static void flag(CommandSpec spec, String name, String help) {
    spec.addOption(OptionSpec.builder(name).type(boolean.class).description(help).build());
  }

  /** Declares options of a job, under the headings of their stages. */
  static void settings(CommandSpec spec, List<Option<?>> options) {
    Map<Stage, ArgGroupSpec.Builder> groups = new LinkedHashMap<>();
    for (Option<?> option : options) {
      groups
          .computeIfAbsent(
              option.stage(),
              stage ->
                  ArgGroupSpec.builder()
                      .validate(false)
                      .order(List.of(Stage.values()).indexOf(stage))
                      .heading("%n" + stage.title() + ":%n"))
          .addArg(spec(option));
    }
    groups.values().forEach(group -> spec.addArgGroup(group.build()));
  }

  private static OptionSpec spec(Option<?> option) {
    String label = option.type().label();
    boolean unset =
        List.of("auto", "none", "false").contains(option.fallback())
            && !label.contains(option.fallback());
    String help =
        option.help()
            + (label.length() > LONGEST_LABEL ? " Takes " + label.replace("|", " | ") + "." : "")
            + (unset || option.isFlag() ? "" : " Default: " + option.fallback() + ".");
    OptionSpec.Builder builder =
        OptionSpec.builder("--" + option.name())
            .description(help.replace("%", "%%"))
            .userObject(option);
    if (option.isFlag()) {
      return builder
          .type(boolean.class)
          .arity("0..1")
          .fallbackValue("true")
          .paramLabel("false")
          .build();
    }
    if (!option.type().words().isEmpty()) {
      builder.completionCandidates(option.type().words());
    }
    return builder
        .type(label.equals(CoverSettings.POINT) ? String[].class : String.class)
        .paramLabel(label.length() > LONGEST_LABEL ? "VALUE" : label)
        .build();
  }

  /** The parameter, as a path. */
  Path path() {
    String text = parsed.matchedPositionalValue(0, "");
    return Types.path(Given.typed(text, text));
  }

  boolean has(String name) {
    return parsed.hasMatchedOption(name);
  }

  <T> Optional<T> value(String name, Type<T> type) {
    return has(name)
        ? Optional.of(type.read(Given.typed(name, parsed.matchedOptionValue(name, ""))))
        : Optional.empty();
  }

  /** The options of a job that were given, by name. */
  Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    for (OptionSpec matched : parsed.matchedOptions()) {
      if (matched.userObject() instanceof Option<?> option) {
        // Points may be given one option at a time.
        Object value = matched.getValue();
        settings.put(
            option.name(),
            value instanceof String[] points ? String.join(";", points) : String.valueOf(value));
      }
    }
    return settings;
  }

  /** The job that the parameter names, with the options that were given. */
  Job job() {
    return applied(Job.of(path()), Job::with);
  }

  /** The job, batch or saved run with the options that were given. */
  <T> T applied(T start, Setter<T> setter) {
    T value = start;
    for (Map.Entry<String, String> setting : settings().entrySet()) {
      value = setter.with(value, setting.getKey(), setting.getValue());
    }
    return value;
  }

  /** Sets one option of something immutable. */
  @FunctionalInterface
  interface Setter<T> {
    T with(T value, String option, String text);
  }
}
