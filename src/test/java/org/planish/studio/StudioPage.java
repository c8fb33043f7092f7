package org.planish.studio;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** The studio in a real Chromium, worked with the mouse and the keys. */
final class StudioPage implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(180);

  final ChromeDriver driver;
  private final Path downloads;

  StudioPage(Path downloads) {
    this.downloads = downloads;
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--window-size=1280,800",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
        "--no-first-run",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--use-angle=swiftshader",
        "--enable-unsafe-swiftshader");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs", Map.of("download.default_directory", downloads.toString()));
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  private static File onPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new AssertionError(program + " is not installed"));
  }

  void open(URI address) {
    driver.get(address.toString());
  }

  /** Drags a file from the desktop onto the page. */
  void drop(Path file) {
    Map<String, Object> data =
        Map.of("items", List.of(), "files", List.of(file.toString()), "dragOperationsMask", 1);
    driver.executeScript(
        "addEventListener('drop', () => (window.dropped = true)); window.dropped = false");
    // The browser ignores a drop that comes before the page has answered the drag.
    await(
        "the drop",
        () -> {
          for (String type : List.of("dragEnter", "dragOver", "drop")) {
            driver.executeCdpCommand(
                "Input.dispatchDragEvent", Map.of("type", type, "x", 600, "y", 200, "data", data));
            LockSupport.parkNanos(300_000_000);
          }
          return Boolean.TRUE.equals(driver.executeScript("return window.dropped"));
        });
  }

  /** Answers the page's question for a file. */
  void choose(Path file) {
    awaitCount("#chooser", 1);
    driver.findElement(By.id("chooser")).sendKeys(file.toString());
  }

  /** Opens a job or an example of the first screen. */
  void card(String title) {
    awaitText("#welcome:not([hidden]) .cards", title);
    click("#more-examples summary");
    driver.findElement(By.xpath("//button[b='" + title + "']")).click();
  }

  String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  String text(String selector) {
    return (String)
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent).join('|')",
            selector);
  }

  int count(String selector) {
    return driver.findElements(By.cssSelector(selector)).size();
  }

  void click(String selector) {
    await(
        selector,
        () ->
            driver.findElements(By.cssSelector(selector)).stream().anyMatch(WebElement::isEnabled));
    driver.findElement(By.cssSelector(selector)).click();
  }

  void type(String selector, String text) {
    click(selector);
    press(Keys.CONTROL, "a");
    press(text + Keys.ENTER);
  }

  void press(CharSequence keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  void press(Keys held, String key) {
    new Actions(driver).keyDown(held).sendKeys(key).keyUp(held).perform();
  }

  /** Moves the mouse to where a point of the scan is seen. */
  Actions at(List<Double> point) {
    return to(new Actions(driver, Duration.ZERO), point);
  }

  Actions to(Actions actions, List<Double> point) {
    List<?> pixel =
        (List<?>)
            driver.executeScript(
                """
        return import('./views.js').then(({scanView}) => {
          const box = scanView.canvas.getBoundingClientRect(), at = scanView.pixelOf(arguments[0]);
          return [Math.round(box.left + at.x), Math.round(box.top + at.y)];
        })""",
                point);
    return actions.moveToLocation(
        ((Number) pixel.get(0)).intValue(), ((Number) pixel.get(1)).intValue());
  }

  void awaitText(String selector, String part) {
    await(selector + " to hold " + part, () -> text(selector).contains(part));
  }

  void awaitCount(String selector, int count) {
    await(count + " of " + selector, () -> count(selector) == count);
  }

  void await(String what, BooleanSupplier done) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!done.getAsBoolean()) {
      if (System.nanoTime() > end) {
        look("failure");
        throw new AssertionError(
            "Waited in vain for " + what + ": " + text("#notice, #status") + errors());
      }
      LockSupport.parkNanos(100_000_000);
    }
  }

  Path download(String name) {
    click("#download:enabled");
    click("#files-section a[href='files/" + name + "']");
    await(
        name,
        () ->
            Files.exists(downloads.resolve(name)) && downloads.resolve(name).toFile().length() > 0);
    return downloads.resolve(name);
  }

  /** What the browser has complained of, but for requests that were refused on purpose. */
  List<String> errors() {
    return driver.manage().logs().get("browser").getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .filter(message -> !message.contains("status of 422"))
        .toList();
  }

  /** Leaves a picture in target/studio, for a person to look at. */
  void look(String name) {
    try {
      Files.write(
          Files.createDirectories(Path.of("target/studio")).resolve(name + ".png"),
          driver.getScreenshotAs(OutputType.BYTES));
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public void close() {
    driver.quit();
  }
}
