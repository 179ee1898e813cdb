package org.afscn.plugin.declared.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.afscn.plugin.support.console.RecordingConsole;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Downloads from an HTTPS server on loopback, whose key is made here, through a proxy that wants a password. */
@Tag("slow")
class HttpsTest {
    private static final byte[] BODY = "content".getBytes(UTF_8);
    private static final String KEY_PASSWORD = "for-this-test";

    private static Path keys;

    private final Properties properties = (Properties) System.getProperties().clone();
    private HttpsServer server;
    private LoopbackServer proxy;

    @BeforeAll
    static void makeAKey(@TempDir Path folder) throws Exception {
        keys = folder.resolve("keys.p12");
        List<String> keytool = new ArrayList<>();
        keytool.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        keytool.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=test", "-ext", "san=ip:127.0.0.1"));
        keytool.addAll(List.of("-keystore", keys.toString(), "-storepass", KEY_PASSWORD));
        assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
    }

    @BeforeEach
    void start() throws Exception {
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(KeyStore.getInstance(keys.toFile(), KEY_PASSWORD.toCharArray()), KEY_PASSWORD.toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(managers.getKeyManagers(), null, null);
        server = HttpsServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        server.createContext("/file", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, BODY.length);
                exchange.getResponseBody().write(BODY);
            }
        });
        server.start();
        proxy = new LoopbackServer();
        proxy.requireProxyLogin("ann:secret");
        proxy.tunnelTo(server.getAddress().getPort());
    }

    @AfterEach
    void stop() throws IOException {
        System.setProperties(properties);
        proxy.close();
        server.stop(0);
    }

    @Test
    void aDownloadCompletesThroughTheTunnel() throws IOException {
        System.setProperty("javax.net.ssl.trustStore", keys.toString());
        System.setProperty("javax.net.ssl.trustStorePassword", KEY_PASSWORD);

        assertThat(get("secret")).isEqualTo(BODY);
        assertThat(proxy.asked()).containsExactly(target());
    }

    @Test
    void aServerThatIsNotTrustedIsRefusedAndNotAskedAgain() {
        assertThatThrownBy(() -> get("secret")).hasMessageContaining("SSLHandshakeException");
        assertThat(proxy.asked()).containsExactly(target());
    }

    @Test
    void aWrongPasswordOpensNoTunnel() {
        assertThatThrownBy(() -> get("mistaken")).hasMessageContainingAll("407", "settings.xml");
        assertThat(proxy.asked()).isEmpty();
    }

    private String target() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    private byte[] get(String password) throws IOException {
        ProxyServer through = new ProxyServer("127.0.0.1", proxy.port(), "ann", password);
        try (Downloader downloader =
                new Downloader(address -> Optional.of(through), Duration.ofMinutes(1), new RecordingConsole())) {
            return downloader.get(URI.create("https://" + target() + "/file"), 1000);
        }
    }
}
