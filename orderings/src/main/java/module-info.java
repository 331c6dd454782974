/** Orderings that reduce fill, bandwidth or profile. */
module io.github.fillwise.orderings {
    requires transitive io.github.fillwise.core;

    exports io.github.fillwise.orderings;
}
