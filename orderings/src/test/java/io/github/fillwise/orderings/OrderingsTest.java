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
    class Amf extends FillReducingContract {
        @Override
        Ordering ordering() {
            return Orderings.amf();
        }
    }

    @Group
    class Dissection extends FillReducingContract {
        @Override
        Ordering ordering() {
            return Orderings.nestedDissection();
        }
    }

    @Group
    class Auto extends FillReducingContract {
        @Override
        Ordering ordering() {
            return Orderings.auto();
        }
    }

    @Group
    class Best extends FillReducingContract {
        @Override
        Ordering ordering() {
            return Orderings.best();
        }
    }

    @Group
    class Colamd extends OrderingContract {
        @Override
        Ordering ordering() {
            return Orderings.colamd();
        }
    }

    @Group
    class CuthillMcKee extends ProfileContract {
        @Override
        Ordering ordering() {
            return Orderings.cuthillMcKee(Start.GEORGE_LIU);
        }
    }

    @Group
    class ReverseCuthillMcKee extends ProfileContract {
        @Override
        Ordering ordering() {
            return Orderings.reverseCuthillMcKee();
        }
    }

    @Group
    class GibbsPooleStockmeyer extends ProfileContract {
        @Override
        Ordering ordering() {
            return Orderings.gibbsPooleStockmeyer();
        }
    }

    @Group
    class Sloan extends ProfileContract {
        @Override
        Ordering ordering() {
            return Orderings.sloan();
        }
    }

    @Group
    class Basic extends FillReducingContract {
        @Override
        Ordering ordering() {
            return MinimumDegree.BASIC;
        }
    }

    @Group
    class Reach extends FillReducingContract {
        @Override
        Ordering ordering() {
            return MinimumDegree.REACH;
        }
    }

    @Group
    class Rewrite extends FillReducingContract {
        @Override
        Ordering ordering() {
            return MinimumDegree.REWRITE;
        }
    }

    @Group
    class Mass extends FillReducingContract {
        @Override
        Ordering ordering() {
            return MinimumDegree.MASS;
        }
    }

    @Group
    class Multiple extends FillReducingContract {
        @Override
        Ordering ordering() {
            return MinimumDegree.MULTIPLE;
        }
    }

    @Group
    class External extends FillReducingContract {
        @Override
        Ordering ordering() {
            return MinimumDegree.EXTERNAL;
        }
    }

    @Group
    class Mmd extends FillReducingContract {
        @Override
        Ordering ordering() {
            return MinimumDegree.MMD;
        }
    }

    @Group
    class MinFill extends FillReducingContract {
        @Override
        Ordering ordering() {
            return MinimumDegree.MIN_FILL;
        }
    }

    @Group
    class AllSteps extends FillReducingContract {
        @Override
        Ordering ordering() {
            return Orderings.liuPostorder(Orderings.rotate(Orderings.postorder(Orderings.amd())));
        }
    }
}
