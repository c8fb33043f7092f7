package org.planish.studio;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.planish.support.InputException;

/** The running studio: a server on the loopback address, with at most one open job. */
public final class Studio implements AutoCloseable {
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Session session = new Session();
  private final Gate gate;

  private Studio(HttpServer server) {
    this.server = server;
    gate = new Gate(server.getAddress().getPort());
  }

  /**
   * Starts to serve.
   *
   * @param home the folder in which each job gets a folder of its own
   * @param first a scan, a config, a run's folder or a job's folder to open
   * @param port 0 for any that is free
   * @throws InputException if the port is taken, or the first job cannot be opened
   */
  public static Studio start(Path home, Optional<Path> first, int port) throws IOException {
    // Otherwise each small answer waits 40 ms for an acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    Studio studio = new Studio(listen(port));
    Shelf shelf = new Shelf(home.toAbsolutePath().normalize());
    studio.server.setExecutor(studio.threads);
    studio.server.createContext("/", new Routes(studio.gate, studio.session, shelf));
    studio.server.start();
    try {
      if (first.isPresent()) {
        studio.session.open(shelf.folderFor(first.get()));
      }
    } catch (IOException | RuntimeException e) {
      studio.close();
      throw e;
    }
    return studio;
  }

  private static HttpServer listen(int port) throws IOException {
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      return HttpServer.create(new InetSocketAddress(loopback, port), 0);
    } catch (BindException e) {
      throw new InputException(
          "--port",
          "port " + port + " is in use, or may not be used",
          "Give another, or leave the option out.");
    }
  }

  /** The page's address, with the token that every request needs. */
  public URI address() {
    return gate.address();
  }

  @Override
  public void close() throws IOException {
    server.stop(0);
    threads.shutdownNow();
    session.close();
  }
}
