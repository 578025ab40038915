package dev.lockcheck.modelchecks.race;

/** Where a thread stands in the MCS protocol. */
enum Stage {
  IDLE,
  /** It swapped the tail and found the queue empty. */
  FIRST,
  /** It swapped the tail and found a predecessor, to which it has not yet linked itself. */
  UNLINKED,
  /** It has linked itself; whatever else it does in this acquisition is of no interest. */
  LINKED,
  /** It is releasing, and found a link empty. */
  SAW_NO_SUCCESSOR,
  /** Its compare-and-set on the tail failed. */
  TAIL_MOVED,
  /** It then found the link set at the first look. */
  LINK_ARRIVED_EARLY,
  /** It then found the link still empty. */
  AWAITING_LINK,
  /** The link that it waited for is set. */
  LINK_ARRIVED,
  /** It wrote after that, which is the hand-over. */
  HANDED_OVER;

  boolean isReleasing() {
    return compareTo(SAW_NO_SUCCESSOR) >= 0;
  }
}
