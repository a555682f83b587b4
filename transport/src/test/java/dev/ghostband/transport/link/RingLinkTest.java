package dev.ghostband.transport.link;

class RingLinkTest extends LinkContract {
    @Override
    Link newLink() {
        return new RingLink();
    }

    @Override
    void barrier() {
        // One thread is both ends.
    }
}
