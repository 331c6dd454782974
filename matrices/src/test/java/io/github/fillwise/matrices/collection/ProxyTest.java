package io.github.fillwise.matrices.collection;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A proxy on loopback that wants a password, and leads every request to one of two servers on loopback. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ProxyTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final String CREDENTIALS = "Proxy-Authorization: Basic "
            + Base64.getEncoder().encodeToString("ann@lab:sésame+/:#$".getBytes(UTF_8)) + "\r\n";
    private static final String STORE_PASSWORD = "for-this-test";

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Set<String> headersAtServers = ConcurrentHashMap.newKeySet();
    private final SSLSocketFactory usualSockets = HttpsURLConnection.getDefaultSSLSocketFactory();
    private HttpServer plain;
    private HttpsServer secure;
    private ServerSocket proxy;

    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        SSLContext tls = selfSigned(folder.resolve("keys.p12"));
        HttpsURLConnection.setDefaultSSLSocketFactory(tls.getSocketFactory());
        plain = HttpServer.create(new InetSocketAddress(LOOPBACK, 0), 0);
        secure = HttpsServer.create(new InetSocketAddress(LOOPBACK, 0), 0);
        secure.setHttpsConfigurator(new HttpsConfigurator(tls));
        for (HttpServer server : List.of(plain, secure)) {
            server.createContext("/", this::serve);
            server.setExecutor(threads);
            server.start();
        }
        proxy = new ServerSocket(0, 0, LOOPBACK);
        inBackground(() -> {
            while (!proxy.isClosed()) {
                Socket client = proxy.accept();
                inBackground(() -> relay(client));
            }
        });
    }

    @AfterAll
    void stop() throws IOException {
        HttpsURLConnection.setDefaultSSLSocketFactory(usualSockets);
        proxy.close();
        plain.stop(0);
        secure.stop(0);
        threads.shutdownNow();
    }

    private static SSLContext selfSigned(Path store) throws Exception {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        Process process = new ProcessBuilder(
                        keytool,
                        "-J-XX:TieredStopAtLevel=1",
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=mirror.invalid",
                        "-ext",
                        "san=dns:mirror.invalid",
                        "-storepass",
                        STORE_PASSWORD,
                        "-keystore",
                        store.toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(process.waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(store.toFile(), STORE_PASSWORD.toCharArray());
        KeyManagerFactory identity = KeyManagerFactory.getInstance("PKIX");
        identity.init(keys, STORE_PASSWORD.toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(keys);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(identity.getKeyManagers(), trust.getTrustManagers(), null);
        return tls;
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            headersAtServers.addAll(exchange.getRequestHeaders().keySet());
            String path = exchange.getRequestURI().getPath();
            exchange.getResponseHeaders().add("Connection", "close");
            if (path.equals("/moved")) {
                exchange.getResponseHeaders().add("Location", "/file");
                exchange.sendResponseHeaders(301, -1);
            } else if (path.equals("/file")) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write("content".getBytes(UTF_8));
            } else {
                exchange.sendResponseHeaders(404, -1);
            }
        }
    }

    private void relay(Socket client) throws IOException {
        try (client) {
            String head = "";
            for (int next = 0; next >= 0 && !head.endsWith("\r\n\r\n"); head += (char) next) {
                next = client.getInputStream().read();
            }
            if (!head.contains(CREDENTIALS)) {
                send(
                        client,
                        "HTTP/1.1 407 Who are you?\r\nProxy-Authenticate: Basic realm=\"lab\"\r\nContent-Length: 0\r\nConnection: close\r\n\r\n");
                return;
            }
            boolean tunnel = head.startsWith("CONNECT ");
            try (Socket server =
                    new Socket(LOOPBACK, (tunnel ? secure : plain).getAddress().getPort())) {
                send(tunnel ? client : server, tunnel ? "HTTP/1.1 200 OK\r\n\r\n" : head.replace(CREDENTIALS, ""));
                inBackground(() -> client.getInputStream().transferTo(server.getOutputStream()));
                server.getInputStream().transferTo(client.getOutputStream());
            }
        }
    }

    private static void send(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(ISO_8859_1));
    }

    private interface Traffic {
        void run() throws IOException;
    }

    private void inBackground(Traffic traffic) {
        threads.execute(() -> {
            try {
                traffic.run();
            } catch (IOException closed) {
                // Either side may hang up, and the client reports what that means for it.
            }
        });
    }

    private Mirror mirror(String address, String beforeProxyHost) {
        String setting = beforeProxyHost + "127.0.0.1:" + proxy.getLocalPort() + "/";
        return new WebMirror(
                address, Duration.ofSeconds(20), List.of(), Map.of("http_proxy", setting, "HTTPS_PROXY", setting));
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://mirror.invalid", "https://mirror.invalid"})
    void thePasswordGoesToTheProxyAndNoFurther(String address) throws IOException {
        for (String user : List.of("http://ann%40lab:s%C3%A9same+%2f%3A%23%24@", "ann@lab:sésame+/:#$@")) {
            try (InputStream in = mirror(address, user).open("moved").orElseThrow()) {
                assertThat(in).hasContent("content");
            }
            assertThat(mirror(address, user).open("absent")).isEmpty();
        }
        assertThat(headersAtServers).isNotEmpty().noneMatch(header -> header.matches("(?i).*authorization"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://mirror.invalid", "https://mirror.invalid"})
    void noMessageShowsThePassword(String address) {
        Map.of(
                        "http://ann:secret@", "does not accept the user and password",
                        "http://ann:secret@ ", "must read like",
                        "https://ann:secret@", "starts with http://",
                        "http://", "407")
                .forEach((user, cause) -> assertThatThrownBy(
                                () -> mirror(address, user).open("file"))
                        .isInstanceOf(IOException.class)
                        .hasMessageContaining(cause)
                        .hasMessageNotContaining("secret"));
    }

    @Test
    void aTunnelChecksWhoseCertificateItIs() {
        assertThatThrownBy(() ->
                        mirror("https://other.invalid", "ann@lab:sésame+/:#$@").open("file"))
                .isInstanceOf(SSLHandshakeException.class)
                .hasMessageContaining("other.invalid");
    }
}
