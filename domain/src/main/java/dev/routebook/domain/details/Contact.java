package dev.routebook.domain.details;

/** Whom a stop is for. What isn't known is empty. */
public record Contact(String name, String address, String phone, String email, String instructions) {
    public static final Contact NONE = new Contact("", "", "", "", "");
}
