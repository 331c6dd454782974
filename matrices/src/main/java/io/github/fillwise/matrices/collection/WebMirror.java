package io.github.fillwise.matrices.collection;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A web server. Redirects are followed by hand, because the collection sends its https address on to
 * a plain http one, which the JDK's clients refuse.
 *
 * @param timeout the longest wait for a connection, or for the next bytes
 */
record WebMirror(String address, Duration timeout, List<Duration> retryPauses, Map<String, String> environment)
        implements Mirror {
    static final String USER_AGENT = "Fillwise";

    private static final int MAX_REDIRECTS = 5;
    private static final String PLAIN_HTTP_HOST = "sparse-files.engr.tamu.edu";

    static WebMirror at(String address) {
        List<Duration> pauses = List.of(Duration.ofSeconds(1), Duration.ofSeconds(3));
        return new WebMirror(address, Duration.ofSeconds(20), pauses, System.getenv());
    }

    @Override
    public Optional<InputStream> open(String path) throws IOException {
        try {
            return follow(URI.create(address.replaceFirst("/+$", "") + "/" + path));
        } catch (IllegalArgumentException e) {
            throw new IOException("an address is not valid: " + e.getMessage(), e);
        } catch (UnknownHostException e) {
            throw new IOException("unknown host " + e.getMessage(), e);
        }
    }

    private Optional<InputStream> follow(URI start) throws IOException {
        URI uri = start;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            Response response = get(uri);
            int status = response.status();
            if (status == HttpURLConnection.HTTP_OK) {
                return Optional.of(response.body());
            }
            response.connection().close();
            if (status == HttpURLConnection.HTTP_NOT_FOUND) {
                return Optional.empty();
            }
            if (status / 100 != 3 || response.location().isEmpty()) {
                throw new IOException("the server answered HTTP " + status);
            }
            String location = response.location().get();
            if (!mayRedirect(uri, uri.resolve(location))) {
                throw new IOException("it redirects to " + location + ", which is not a safe address");
            }
            uri = uri.resolve(location);
        }
        throw new IOException("it redirects more than " + MAX_REDIRECTS + " times");
    }

    static boolean mayRedirect(URI from, URI to) {
        return "https".equalsIgnoreCase(to.getScheme())
                || ("http".equalsIgnoreCase(to.getScheme())
                        && ("http".equalsIgnoreCase(from.getScheme()) || PLAIN_HTTP_HOST.equals(to.getHost())));
    }

    private Response get(URI uri) throws IOException {
        Optional<HttpProxy> proxy = proxyFor(uri);
        if (proxy.isEmpty()) {
            return answer(uri.toURL().openConnection());
        }
        Optional<String> authorization = proxy.get().authorization();
        if (authorization.isPresent() && "https".equalsIgnoreCase(uri.getScheme())) {
            return Tunnel.get(uri, proxy.get(), timeout);
        }
        URLConnection connection = uri.toURL()
                .openConnection(new Proxy(Proxy.Type.HTTP, proxy.get().socketAddress()));
        authorization.ifPresent(value -> connection.setRequestProperty("Proxy-Authorization", value));
        Response response = answer(connection);
        if (response.status() == HttpURLConnection.HTTP_PROXY_AUTH) {
            response.connection().close();
            throw proxy.get().refusal(response.status());
        }
        return response;
    }

    private Response answer(URLConnection unopened) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) unopened;
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout((int) timeout.toMillis());
        connection.setReadTimeout((int) timeout.toMillis());
        connection.setRequestProperty("User-Agent", USER_AGENT);
        int status = connection.getResponseCode();
        return new Response(
                status,
                Optional.ofNullable(connection.getHeaderField("Location")),
                status == HttpURLConnection.HTTP_OK ? connection.getInputStream() : InputStream.nullInputStream(),
                connection::disconnect);
    }

    /** The proxy that the usual variables name. Without one, the JVM's own settings apply. */
    private Optional<HttpProxy> proxyFor(URI uri) throws IOException {
        String host = String.valueOf(uri.getHost());
        boolean exempt = Pattern.compile("\\s*,\\s*")
                .splitAsStream(
                        "localhost,127.0.0.1,[::1]," + variable("no_proxy").orElse(""))
                .anyMatch(name -> name.equals("*") || ("." + host).endsWith("." + name.replaceFirst("^\\*?\\.", "")));
        String name = uri.getScheme() + "_proxy";
        Optional<String> setting = variable(name);
        return exempt || setting.isEmpty() ? Optional.empty() : Optional.of(HttpProxy.parse(name, setting.get()));
    }

    private Optional<String> variable(String name) {
        return Stream.of(name.toLowerCase(Locale.ROOT), name.toUpperCase(Locale.ROOT))
                .map(environment::get)
                .filter(value -> value != null && !value.isBlank())
                .findFirst();
    }
}
