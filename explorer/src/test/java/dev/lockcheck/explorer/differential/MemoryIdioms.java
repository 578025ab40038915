package dev.lockcheck.explorer.differential;

import java.util.List;

/** Ways to share data without blocking, right and wrong. Each gives the code of its threads. */
record MemoryIdioms(Dice dice, Phrases say) {
  List<String> any() {
    return switch (dice.below(13)) {
      case 0, 1, 2 -> validatedRead();
      case 3 -> ownerCheck();
      case 4 -> messagePassing();
      case 5 -> storeBuffering();
      case 6 -> retreatingEntry();
      case 7 -> spinLock();
      case 8 -> counter();
      case 9 -> publication();
      case 10 -> queueLock();
      case 11 -> arrivals();
      default -> peekThenLook();
    };
  }

  /** A seqlock, whose reader throws away what it read unless the version stayed the same. */
  private List<String> validatedRead() {
    String version = say.flag();
    String busy = Phrases.other(version);
    boolean hasBusyFlag = dice.oneIn(3);
    String begin =
        hasBusyFlag
            ? say.set(busy, 1)
            : dice.pick(say.set(version, 1), "{ int old = " + say.add(version, 1) + "; } ");
    String writer =
        begin
            + say.maybeFence("storeStore")
            + say.set("x", 1)
            + dice.pick("", say.set("y", 1), say.set("y", 1))
            + say.set(version, 2)
            + (hasBusyFlag ? say.set(busy, 0) : "");
    String read =
        "s = %s; a = %s; b = %s; %s"
            .formatted(say.get(version), say.get("x"), say.get("y"), say.maybeFence("acquire"));
    String invalid =
        (hasBusyFlag ? say.get(busy) + " != 0" : "(s & 1) != 0") + " || s != " + say.get(version);
    String reader =
        dice.pick(
            "do { %s} while (%s); ".formatted(read, invalid),
            "%sif (%s) a = b = 9; ".formatted(read, invalid));
    String use = dice.pick("$ = a; $ = b; ", "$ = a; $ = b; ", "while (a != b) {} ");
    return List.of(writer, "{ int s, a, b; " + reader + use + "} ");
  }

  /** A reentrant lock's look at its plain owner field. */
  private List<String> ownerCheck() {
    String lock = say.flag();
    String attempt =
        "if (owner == Thread.currentThread()) $ = 7; else if (%s) { owner = Thread.currentThread(); %s%s%s} else { %s} ";
    String locker =
        attempt.formatted(
            say.cas(lock, 0, 1),
            say.writeData(),
            dice.pick("owner = null; ", ""),
            say.set(lock, dice.pick(0, 2)),
            say.noise());
    String observer =
        "if (owner == Thread.currentThread()) $ = 7; %s$ = %s; %s"
            .formatted(say.maybeFence("acquire"), say.get(lock), say.readData());
    return List.of(locker, dice.pick(locker, observer));
  }

  private List<String> messagePassing() {
    String flag = say.flag();
    String await =
        dice.pick(
            "while (%s == 0) { %s} ".formatted(say.get(flag), say.pause()),
            "while (%s == 0) { %s} ".formatted(say.get(flag), say.droppedRead()),
            "while (%s == 0) { %s} ".formatted(say.get("x"), say.pause()),
            "for (int n = 0; %s == 0; n++) if (n >= %d) { $ = 1; break; } "
                .formatted(say.get(flag), dice.pick(2, 12)),
            "$ = " + say.get(flag) + "; ");
    return List.of(
        say.set("x", 1) + say.maybeFence("release") + say.set(flag, 1),
        await + say.maybeFence("acquire") + "$ = " + say.get("x") + "; ");
  }

  private List<String> storeBuffering() {
    String one = dice.pick("v", "v", "x");
    String another = dice.pick("w", "w", "y");
    return List.of(raiseAndLook(one, another), raiseAndLook(another, one));
  }

  private String raiseAndLook(String mine, String theirs) {
    return say.set(mine, 1)
        + dice.pick(say.maybeFence("full"), say.droppedRead(), say.writeData())
        + "$ = %s; ".formatted(say.get(theirs));
  }

  /** Dekker's entry: a retry loop that keeps raising and lowering its flag. */
  private List<String> retreatingEntry() {
    String retreating =
        "while (true) { %s%sif (%s == 0) break; %s%s} $ = x++; %s"
            .formatted(
                say.set("v", 1),
                say.maybeFence("full"),
                say.get("w"),
                say.set("v", 0),
                dice.pick("", "while (" + say.get("w") + " != 0) {} "),
                say.set("v", 0));
    String insisting =
        "%s%swhile (%s != 0) {} $ = x++; %s"
            .formatted(say.set("w", 1), say.maybeFence("full"), say.get("v"), say.set("w", 0));
    return List.of(retreating, insisting);
  }

  private List<String> spinLock() {
    String lock = say.flag();
    String next = Phrases.other(lock);
    String code =
        dice.oneIn(3)
            ? "{ int ticket = %s; while (%s != ticket) { %s} $ = x++; %s} "
                .formatted(
                    say.add(next, 1), say.get(lock), say.pause(), say.set(lock, "ticket + 1"))
            : "while (%s!%s) { %s} %s$ = x++; %s%s"
                .formatted(
                    dice.pick("", say.get(lock) + " != 0 || "),
                    say.cas(lock, 0, 1),
                    say.pause(),
                    say.maybeFence("acquire"),
                    say.maybeFence("release"),
                    say.set(lock, 0));
    return List.of(code, code);
  }

  /** A CLH lock, whose tail is only ever swapped. */
  private List<String> queueLock() {
    String code =
        ("{ Node mine = new Node(0); mine.value = 1; Node ahead = (Node) NODE.getAndSet%s(this, mine);"
                + " while (ahead != null && (int) VALUE.get%s(ahead) != 0) {}"
                + " $ = x++; VALUE.set%s(mine, 0); } ")
            .formatted(
                dice.pick("", "", "Acquire", "Release"),
                dice.pick("Volatile", "Acquire", "Opaque"),
                dice.pick("Volatile", "Release", "Opaque"));
    return dice.oneIn(4) ? List.of(code, code, code) : List.of(code, code);
  }

  /** Threads count themselves in and out, while one watches a count that may be stale. */
  private List<String> arrivals() {
    String visit = "$ = %s; %s$ = %s; ".formatted(say.add("v", 2), say.noise(), say.add("v", -1));
    String watch = "$ = (int) V.get%s(this); ".formatted(dice.pick("Acquire", "Opaque"));
    String arrive = "{ int old = %s; } ".formatted(say.add("v", 1));
    return dice.oneIn(2)
        ? List.of(arrive + watch, say.writeData() + arrive, arrive + say.readData())
        : List.of(visit + dice.pick("", watch), watch + dice.pick(visit, say.readData()));
  }

  private List<String> counter() {
    String count = say.flag();
    String increment =
        dice.pick(
            "{ int old; do { old = %s; } while (!%s); $ = old; } "
                .formatted(say.get(count), say.cas(count, "old", "old + 1")),
            "$ = " + say.add(count, 1) + "; ",
            "$ = " + count + "++; ");
    String code = say.writeData() + increment;
    String waiter = "while (%s < 1) { %s} ".formatted(say.get(count), say.pause()) + say.readData();
    return dice.oneIn(2) ? List.of(code, code + say.readData()) : List.of(waiter, code, code);
  }

  private List<String> publication() {
    boolean plain = dice.oneIn(2);
    String store =
        plain ? "node = made; " : dice.pick("shared = made; ", "NODE.setRelease(this, made); ");
    String load =
        store.startsWith("shared") ? "shared" : dice.pick("node", "(Node) NODE.getAcquire(this)");
    String publisher =
        "{ Node made = new Node(1); made.value = 1; %s%s%s} "
            .formatted(say.maybeFence("storeStore"), store, dice.pick("", "made.value = 2; "));
    String use =
        dice.pick("$ = 1 + seen.value; ", "$ = 1 + seen.fixed; ", "seen.value = 3; ", say.noise());
    String reader =
        dice.oneIn(3)
            ? "{ Node seen; while ((seen = %s) == null) {} %s} ".formatted(load, use)
            : "{ Node seen = %s; %sif (seen != null) { %s} } "
                .formatted(load, say.maybeFence("acquire"), use);
    return dice.oneIn(4)
        ? List.of(publisher + reader, publisher + reader)
        : List.of(publisher, reader);
  }

  /** A racy read that matters only if a later volatile one says so. */
  private List<String> peekThenLook() {
    String flag = say.flag();
    return List.of(
        say.set(flag, 1) + say.maybeFence("release") + say.set("x", 1) + dice.pick("", say.noise()),
        "{ int peeked = %s; %sif (%s == 0) $ = peeked; } "
            .formatted(say.get("x"), say.maybeFence("acquire"), say.get(flag)));
  }
}
