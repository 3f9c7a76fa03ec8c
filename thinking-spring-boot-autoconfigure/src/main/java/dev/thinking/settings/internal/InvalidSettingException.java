package dev.thinking.settings.internal;

/** A setting has a value that cannot be used, or contradicts another. */
public final class InvalidSettingException extends IllegalArgumentException {

    private static final long serialVersionUID = 1L;

    private final String description;

    private final String action;

    public InvalidSettingException(String description, String action) {
        super(description + " " + action);
        this.description = description;
        this.action = action;
    }

    public String description() {
        return description;
    }

    public String action() {
        return action;
    }
}
