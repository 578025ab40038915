package dev.lockcheck.stress.lincheck;

import dev.lockcheck.contract.LockHandle;
import java.util.List;
import org.jetbrains.lincheck.datastructures.Operation;

/** Three plain fields that change together. A reader beside a writer sees half a transfer. */
public final class GuardedLedger {
  private final Guard guard = Guard.create();
  private int debit;
  private int credit;
  private int transfers;

  @Operation
  public int write(int thread, Entry entry) throws InterruptedException {
    LockHandle held = guard.enter(thread, entry);
    debit -= thread + 1;
    credit += thread + 1;
    int result = ++transfers;
    held.unlock();
    return result;
  }

  @Operation
  public List<Integer> read(int thread, Entry entry) throws InterruptedException {
    LockHandle held = guard.enter(thread, entry);
    int seenDebit = debit;
    int seenCredit = credit;
    int seenTransfers = transfers;
    held.unlock();
    return List.of(seenDebit, seenCredit, seenTransfers);
  }

  /** The specification, in which the books always balance. */
  public static final class Sequential {
    private int moved;
    private int transfers;

    public int write(int thread, Entry entry) {
      moved += thread + 1;
      return ++transfers;
    }

    public List<Integer> read(int thread, Entry entry) {
      return List.of(-moved, moved, transfers);
    }
  }
}
