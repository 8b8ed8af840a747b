package dev.unreel.schemas.remark;

/** What reading does about a remark, beside counting it. */
public enum OnRemark {
  ALLOW,
  WARN,
  /** Sets the record aside, so that the remark is not counted. */
  REJECT
}
