package io.github.fillwise.orderings;

import net.jqwik.api.Group;

@SuppressWarnings("ClassCanBeStatic") // A jqwik group must be an inner class.
class OrderingsTest {
    @Group
    class Natural extends OrderingContract {
        @Override
        Ordering ordering() {
            return Orderings.natural();
        }
    }

    @Group
    class Shuffled extends OrderingContract {
        @Override
        Ordering ordering() {
            return Orderings.random(7);
        }
    }

    @Group
    class Amd extends FillReducingContract {
        @Override
        Ordering ordering() {
            return Orderings.amd();
        }
    }

    @Group
    class ReverseCuthillMcKee extends OrderingContract {
        @Override
        Ordering ordering() {
            return Orderings.reverseCuthillMcKee();
        }
    }
}
