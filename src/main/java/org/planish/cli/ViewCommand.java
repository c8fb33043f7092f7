package org.planish.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import org.planish.pipeline.SavedRun;
import org.planish.pipeline.option.Given;
import org.planish.pipeline.option.Type;
import org.planish.pipeline.option.Types;
import org.planish.support.InputException;
import org.planish.viewer.ViewOptions;
import org.planish.viewer.ViewOptions.Colouring;
import org.planish.viewer.ViewOptions.Layer;
import org.planish.viewer.Viewer;
import picocli.CommandLine.Model.CommandSpec;

/** {@code planish view}. */
final class ViewCommand extends Command {
  private static final int MOST_PIXELS = 8192;

  ViewCommand() {
    super("view", "Show a finished run in a 3D window.", List.of());
  }

  @Override
  void declare(CommandSpec spec) {
    Arguments.parameter(spec, "DIR", "A run's folder.");
    Arguments.option(spec, "--screenshot", "FILE", "Save the window as a PNG file, and close it.");
    Arguments.option(
        spec, "--show", "LAYERS", "Any of scan,fit,result,rulings,seams. Default: result,seams.");
    Arguments.option(
        spec,
        "--colour",
        "WHAT",
        "piece, strain, stretch, compression, deviation or curvature. Default: by piece if there are several, else by strain.");
    Arguments.option(spec, "--iteration", "N", "Start at a saved iteration; 0 is the fit.");
    Arguments.option(spec, "--unfold", "PERCENT", "Start this far unfolded; 100%% is the pattern.");
    Arguments.option(spec, "--width", "PIXELS", "Of the window. Default: 1280.");
    Arguments.option(spec, "--height", "PIXELS", "Of the window. Default: 720.");
  }

  @Override
  int execute(Arguments arguments, Terminal terminal) throws IOException {
    ViewOptions options = options(arguments);
    SavedRun run = SavedRun.open(arguments.path());
    Viewer.show(() -> ProgressDisplay.during(terminal, run::findings), options);
    options.screenshot().ifPresent(file -> terminal.result("Screenshot: " + file));
    return Exit.DONE;
  }

  private static ViewOptions options(Arguments arguments) {
    ViewOptions usual = ViewOptions.DEFAULT;
    Type<Double> share = Types.PERCENT.where(value -> value <= 1, "Give 0% to 100%.");
    Type<Integer> width = Types.count(ViewOptions.LEAST_WIDTH, MOST_PIXELS);
    Type<Integer> height = Types.count(ViewOptions.LEAST_HEIGHT, MOST_PIXELS);
    return new ViewOptions(
        arguments
            .value("--show", Types.list(Types.choice(Layer.class)))
            .map(Set::copyOf)
            .orElse(usual.layers()),
        arguments.value("--colour", Types.choice(Colouring.class)).orElse(usual.colouring()),
        arguments
            .value("--iteration", Types.count(0, Integer.MAX_VALUE))
            .map(OptionalInt::of)
            .orElse(usual.iteration()),
        arguments.value("--unfold", share).orElse(usual.unfolded()),
        arguments.value("--width", width).orElse(usual.width()),
        arguments.value("--height", height).orElse(usual.height()),
        arguments.value("--screenshot", Type.of("FILE", ViewCommand::picture)));
  }

  /** Only a PNG's name is taken, so that a slip cannot replace a scan or a pattern. */
  private static Path picture(Given given) {
    Path file = Types.path(given);
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png") || Files.isDirectory(file)) {
      throw new InputException(
          "--screenshot", file + " is no PNG file", "Give a name that ends in .png.");
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new InputException(
          "--screenshot",
          "the folder of " + file + " is missing or may not be written",
          "Name another.");
    }
    return file;
  }
}
