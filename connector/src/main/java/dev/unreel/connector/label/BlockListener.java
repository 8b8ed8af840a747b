package dev.unreel.connector.label;

import dev.unreel.connector.container.Block;
import dev.unreel.connector.container.ContainerProvider;
import dev.unreel.schemas.storage.Packing;

/** Sees each block that a scan unpacks, and chooses the positions that the block's data reports. */
public interface BlockListener {
  /**
   * Gives the place of the first bit of the data; the others follow it.
   *
   * @param reel its position in the input, from 0
   * @param stored the block as its container gave it; a flat file's is unpacked already
   * @param data whose positions are in the stored bytes, as if they began at the block's offset
   */
  long place(int reel, ContainerProvider container, Packing packing, Block stored, Block data);
}
