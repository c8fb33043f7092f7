package org.planish.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.support.InputException;

class StudioGuardsTest {
  @TempDir Path folder;
  private Studio studio;
  private StudioClient client;

  @BeforeEach
  void start() throws IOException {
    studio = Studio.start(folder.resolve("reports"), Optional.empty(), 0);
    client = new StudioClient(studio.address());
  }

  @AfterEach
  void stop() throws IOException {
    studio.close();
  }

  @Test
  void onlyItsOwnPageWithTheTokenGetsIn() throws IOException {
    String own = studio.address().getPath();
    assertThat(studio.address().getHost()).isEqualTo("127.0.0.1");
    assertThat(client.get("").head()).contains("200 OK", "default-src 'self'");
    assertThat(client.get("three/build/three.module.min.js").status()).isEqualTo(200);
    assertThat(
            List.of(
                client.send("GET", "/", client.host(), ""),
                client.send("GET", "/api/state", client.host(), ""),
                client.send("GET", "/" + "0".repeat(32) + "/", client.host(), ""),
                client.send(
                    "GET", own, "Host: other.invalid:" + studio.address().getPort() + "\r\n", ""),
                client.send("GET", own, client.host() + "Origin: http://other.invalid\r\n", ""),
                client.send("POST", own + "api/stop", client.host() + "Origin: null\r\n", "{}"),
                client.send("POST", own + "api/stop", client.host(), "{}")))
        .allMatch(answer -> answer.status() == 403);
  }

  @Test
  void nothingIsServedOrOpenedByItsPath() throws IOException {
    Path scan = Vault.write(folder);
    for (String path :
        List.of("../Gate.class", "%2e%2e/Gate.class", "three/build/../package.json")) {
      assertThat(client.get(path).status()).as(path).isEqualTo(404);
    }
    assertThat(client.post("open", Json.object("earlier", scan.toString())).status())
        .isEqualTo(404);
    assertThat(client.post("open", Json.object("example", "../scans/cap")).status()).isEqualTo(404);
    client.post("upload?drop=0123abcd&name=job.yaml", "scan: " + scan);
    assertThat(client.post("open", Json.object("drop", "0123abcd")).body())
        .contains("only files that you give it");
    Path card = Files.writeString(folder.resolve("private.yaml"), "hidden: word");
    client.post("upload?drop=0123abcd&name=a.obj", "v");
    client.post(
        "upload?drop=0123abcd&name=b.yaml",
        "scan: a.obj\nmaterial: ../../../" + card.getFileName());
    assertThat(client.post("open", Json.object("drop", "0123abcd")).body())
        .contains("only files that you give it")
        .doesNotContain("hidden");
    client.post("upload?drop=0123abcd&name=a.obj", "v");
    client.post("abandon", Json.object("drop", "0123abcd"));
    assertThat(folder.resolve("reports")).isEmptyDirectory();
  }

  @Test
  void uploadsAreLimitedInNameAndSize() throws IOException {
    for (String name : List.of("..%2Fup.obj", "..", "a%5Cb.obj", ".studio-origin", "")) {
      assertThat(client.post("upload?drop=0123abcd&name=" + name, "v").status())
          .as(name)
          .isEqualTo(400);
    }
    assertThat(client.post("upload?drop=..&name=a.obj", "v").status()).isEqualTo(404);
    String upload = studio.address().getPath() + "api/upload?drop=0123abcd&name=a.obj";
    assertThat(
            client
                .send("POST", upload, client.ownPage() + "Content-Length: 3000000000\r\n", "")
                .status())
        .isEqualTo(413);
    assertThat(client.post("edit", " ".repeat((2 << 20) + 1)).status()).isEqualTo(413);
    assertThat(client.post("edit", "[").status()).isEqualTo(400);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aPortInUseIsRefusedWithARemedy() {
    assertThatThrownBy(() -> Studio.start(folder, Optional.empty(), studio.address().getPort()))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("--port: ");
  }
}
