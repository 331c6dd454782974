package io.github.fillwise.matrices.binary;

import io.github.fillwise.core.error.InvalidInputException;

/** The libraries that only MATLAB's files need. Ask here before touching a class that uses one. */
enum OptionalLibrary {
    MFL(
            "a MAT file",
            "us.hebi.matlab.mat:mfl-core:0.5.15",
            "us.hebi.matlab.mat.mfl.core",
            "us.hebi.matlab.mat.format.Mat5Type"),
    JHDF("a MAT file of version 7.3", "io.jhdf:jhdf:0.10.0", "io.jhdf", "io.jhdf.HdfFile");

    private final String purpose;
    private final String artifact;
    private final String module;
    private final String sampleClass;

    OptionalLibrary(String purpose, String artifact, String module, String sampleClass) {
        this.purpose = purpose;
        this.artifact = artifact;
        this.module = module;
        this.sampleClass = sampleClass;
    }

    void require() {
        Module self = OptionalLibrary.class.getModule();
        try {
            // The library may be on the class path while this module is on the module path.
            self.addReads(Class.forName(sampleClass, false, OptionalLibrary.class.getClassLoader())
                    .getModule());
        } catch (ClassNotFoundException e) {
            throw new InvalidInputException(
                    purpose + " needs the Maven artifact " + artifact + "; add it to your dependencies"
                            + (self.isNamed() ? ", and run with --add-modules " + module : ""));
        }
    }
}
