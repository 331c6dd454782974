package io.github.fillwise.matrices.collection;

import java.io.Closeable;
import java.io.InputStream;
import java.util.Optional;

/**
 * A web server's answer.
 *
 * @param body to be read only if the status is 200
 * @param connection closes the connection, for an answer whose body is not wanted
 */
record Response(int status, Optional<String> location, InputStream body, Closeable connection) {}
