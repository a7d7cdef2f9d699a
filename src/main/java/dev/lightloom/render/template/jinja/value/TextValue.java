package dev.lightloom.render.template.jinja.value;

/** Text with a mark on it, which may stand wherever text does. */
sealed interface TextValue extends CharSequence permits Markup, NumberText {
    String text();

    @Override
    default int length() {
        return text().length();
    }

    @Override
    default char charAt(int index) {
        return text().charAt(index);
    }

    @Override
    default CharSequence subSequence(int start, int end) {
        return text().subSequence(start, end);
    }
}
