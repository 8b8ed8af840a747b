package dev.unreel.transforms.decode.scalar;

import dev.unreel.schemas.remark.Remark;

/** Receives the remarks that a reader or writer makes on one value. */
public interface RemarkListener {
  /** Drops every remark. */
  RemarkListener NONE =
      new RemarkListener() {
        @Override
        public void note(Remark remark) {}

        @Override
        public void untranslatable(int code) {}
      };

  void note(Remark remark);

  void untranslatable(int code);

  /** In writing: the set lacks this character, and the field's substitute took its place. */
  default void substituted(int character) {}
}
