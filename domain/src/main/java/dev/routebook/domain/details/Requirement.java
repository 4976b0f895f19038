package dev.routebook.domain.details;

/** What a driver is asked to bring back from an order's last stop. */
public enum Requirement {
    PHOTO,
    SIGNATURE,
    NAME,
    BARCODES
}
