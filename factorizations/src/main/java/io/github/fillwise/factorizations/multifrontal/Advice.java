package io.github.fillwise.factorizations.multifrontal;

/** What a refusal for lack of memory suggests. */
public final class Advice {
    public static final String FILL = "use an ordering with less fill, such as nd or amd, or raise -Xmx";

    private Advice() {}
}
