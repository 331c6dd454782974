package io.github.fillwise.matrices.collection;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A proxy as a variable such as {@code https_proxy} names it. No message repeats the variable's value, which may hold a
 * password.
 *
 * @param authorization the value of the header Proxy-Authorization, if there is a user
 */
record HttpProxy(String host, int port, Optional<String> authorization) {
    /** Not {@link java.net.URI}, which refuses the signs that people leave unescaped in passwords, and quotes them. */
    private static final Pattern SETTING = Pattern.compile(
            "(?:(?<scheme>\\w++)://)?+(?:(?<user>.*)@)?(?<host>\\[[\\w:.%]++]|[\\w.-]++)(?::(?<port>\\d{1,5}))?(?:/[^@]*+)?");

    private static final Pattern ESCAPE = Pattern.compile("%(\\p{XDigit}{2})");
    private static final int DEFAULT_PORT = 80;

    static HttpProxy parse(String variable, String setting) throws IOException {
        Matcher parts = SETTING.matcher(setting.strip());
        if (!parts.matches()) {
            throw new IOException(variable + " must read like http://host:port or http://user:password@host:port");
        }
        String scheme =
                Optional.ofNullable(parts.group("scheme")).orElse("http").toLowerCase(Locale.ROOT);
        Optional<String> user = Optional.ofNullable(parts.group("user")).filter(text -> !text.isEmpty());
        if (user.isPresent() && !scheme.equals("http")) {
            throw new IOException("Fillwise speaks plain HTTP to a proxy, so it sends a password only if " + variable
                    + " starts with http://");
        }
        int port =
                Optional.ofNullable(parts.group("port")).map(Integer::parseInt).orElse(DEFAULT_PORT);
        return new HttpProxy(parts.group("host"), port, user.map(HttpProxy::basicAuthorization));
    }

    /** RFC 7617. An escape stands for a byte, so the text is handled as one character for each byte. */
    private static String basicAuthorization(String user) {
        String bytes = new String((user.contains(":") ? user : user + ":").getBytes(UTF_8), ISO_8859_1);
        String decoded = ESCAPE.matcher(bytes)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
        return "Basic " + Base64.getEncoder().encodeToString(decoded.getBytes(ISO_8859_1));
    }

    InetSocketAddress socketAddress() {
        return new InetSocketAddress(host, port);
    }

    IOException refusal(int status) {
        String answer = "the proxy " + this + " answered HTTP " + status;
        if (status != HttpURLConnection.HTTP_PROXY_AUTH) {
            return new IOException(answer);
        }
        return new IOException(answer
                + (authorization.isPresent()
                        ? ": it does not accept the user and password by Basic authentication"
                        : ": give a user and password, as in http://user:password@" + this));
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
