package dev.unreel.transforms.codec;

import dev.unreel.schemas.type.EditedType;
import dev.unreel.transforms.value.Real;
import dev.unreel.transforms.value.Rounded;
import dev.unreel.transforms.value.Rounding;
import dev.unreel.transforms.value.Value;

/** Fixed-point numbers edited by a picture. */
record EditedCodec(EditedType type, PictureEditor editor, PictureDeEditor deEditor)
    implements Codec {
  EditedCodec(EditedType type) {
    this(
        type,
        new PictureEditor(type.mask(), type.charset()),
        new PictureDeEditor(type.mask(), type.charset()));
  }

  @Override
  public Value read(byte[] data, long at) {
    return deEditor.read(
        CharacterCodes.getAll(data, at, type.mask().characters(), type.charset()), 0);
  }

  @Override
  public boolean write(Value value, Rounding rounding, byte[] data, long at) {
    Rounded rounded = NumberFitter.of(value, type, rounding);
    Real number = rounded.value();
    int[] codes =
        editor.codes(
            NumberFitter.digits(number, type.digits()),
            number.negative() && type.mask().isSigned());
    CharacterCodes.put(codes, data, at, type.charset());
    return rounded.inexact();
  }
}
