package io.github.fillwise.matrices.collection;

import io.github.fillwise.core.error.FillwiseException;

/** A matrix is not in the collection, or the collection cannot be reached. */
public final class CollectionException extends FillwiseException {
    private static final long serialVersionUID = 1L;

    CollectionException(String message) {
        super(message);
    }
}
