package io.github.fillwise.matrices.collection;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;

/**
 * Gets an https address through a proxy, sending it the user's password.
 *
 * <p>The JDK's clients send a password with CONNECT only if {@code jdk.http.auth.tunneling.disabledSchemes} was changed
 * before their first use, and for the whole JVM. A library cannot arrange that, so this class opens the tunnel itself.
 * Inside it, HTTP/1.0 makes the body simply the rest of the stream.
 */
final class Tunnel {
    private static final int HTTPS_PORT = 443;
    private static final int MAX_HEAD_BYTES = 1 << 16;
    private static final Pattern STATUS = Pattern.compile("HTTP/\\S++ (\\d{3})");
    private static final Pattern LOCATION = Pattern.compile("(?im)^Location:[ \\t]*+(\\S++)");

    private Tunnel() {}

    static Response get(URI uri, HttpProxy proxy, Duration timeout) throws IOException {
        int port = uri.getPort() < 0 ? HTTPS_PORT : uri.getPort();
        String server = uri.getHost() + ":" + port;
        Socket socket = new Socket(Proxy.NO_PROXY);
        try {
            socket.connect(proxy.socketAddress(), (int) timeout.toMillis());
            socket.setSoTimeout((int) timeout.toMillis());
            String credentials = proxy.authorization()
                    .map(value -> "Proxy-Authorization: " + value + "\r\n")
                    .orElse("");
            int status = ask(socket, "CONNECT " + server + " HTTP/1.1\r\nHost: " + server + "\r\n" + credentials)
                    .status();
            if (status != HttpURLConnection.HTTP_OK) {
                throw proxy.refusal(status);
            }
            String target = (uri.getRawPath().isEmpty() ? "/" : uri.getRawPath())
                    + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery());
            String host = uri.getPort() < 0 ? uri.getHost() : server;
            return ask(secure(socket, uri.getHost(), port), "GET " + target + " HTTP/1.0\r\nHost: " + host + "\r\n");
        } catch (IOException | RuntimeException e) {
            socket.close();
            throw e;
        }
    }

    private static SSLSocket secure(Socket tunnel, String host, int port) throws IOException {
        SSLSocket socket =
                (SSLSocket) HttpsURLConnection.getDefaultSSLSocketFactory().createSocket(tunnel, host, port, true);
        SSLParameters parameters = socket.getSSLParameters();
        // Without this, a valid certificate of any other host would pass.
        parameters.setEndpointIdentificationAlgorithm("HTTPS");
        socket.setSSLParameters(parameters);
        return socket;
    }

    private static Response ask(Socket socket, String request) throws IOException {
        socket.getOutputStream()
                .write((request + "User-Agent: " + WebMirror.USER_AGENT + "\r\n\r\n").getBytes(ISO_8859_1));
        InputStream in = socket.getInputStream();
        String head = readHead(in);
        Matcher status = STATUS.matcher(head);
        if (!status.lookingAt()) {
            throw new IOException("the answer is not HTTP");
        }
        Optional<String> location =
                LOCATION.matcher(head).results().map(found -> found.group(1)).findFirst();
        return new Response(Integer.parseInt(status.group(1)), location, in, socket);
    }

    /** Reads byte by byte, since what follows the empty line belongs to another reader. */
    private static String readHead(InputStream in) throws IOException {
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\n\n", head.length() - 2) < 0) {
            int next = in.read();
            if (next < 0 || head.length() > MAX_HEAD_BYTES) {
                throw new IOException("the answer's headers do not end");
            }
            if (next != '\r') {
                head.append((char) next);
            }
        }
        return head.toString();
    }
}
