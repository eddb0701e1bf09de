package org.ztutor.output;

/** The formats that a document can be written in. */
public enum Format {
    TEXT("txt"),
    JSON("json"),
    HTML("html"),
    PDF("pdf"),
    TEX("tex");

    private final String extension;

    Format(String extension) {
        this.extension = extension;
    }

    /** The usual ending of a file's name, without the dot. */
    public String extension() {
        return extension;
    }
}
