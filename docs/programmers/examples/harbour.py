"""A small pygame game. Run: python harbour.py [YOUR NAME]"""

import json
import sys
from dataclasses import asdict, dataclass
from pathlib import Path

import pygame

import narrative

PLACES = ("quay", "market", "tower")
WIDTH, HEIGHT, GROUND = 840, 600, 270
SAVE = Path("harbour-save.json")
HELP = "Arrows: walk    Space: talk    W: work    R: rain    1-9: choose    S: save    L: load"


@dataclass
class Player:
    name: str
    coins: int = 0
    x: float = 40


class Game:
    def __init__(self, name, seed=None, words=None):
        self.words = narrative.Live(words or Path(__file__).with_name("harbour.yaml"))
        session = self.words.session(seed=seed)
        self.begin(session, Player(name), [session.generate("villager") for _ in PLACES])

    def begin(self, session, player, villagers):
        self.session, self.player, self.villagers = session, player, villagers
        session.vars["player"] = player  # Read live, so it is set just once.
        self.quest = session.play("quest")
        self.talk, self.message = None, self.quest.text
        self.look()

    @property
    def place(self):
        return int(self.player.x * len(PLACES) // WIDTH)

    def look(self):
        """Called when something changes, not every frame."""
        here = self.session.vars["here"] = PLACES[self.place]
        self.scene = self.session.generate("place", key=here)
        self.choices = (self.talk or self.quest).choices

    def hear(self, play):
        self.message = play.text
        if self.talk and play.ending is not None:
            self.talk = None
        # Content cannot change the game's objects, so it says what is owed.
        self.player.coins -= self.session.vars.pop("owed", 0)

    def walk(self, distance):
        before = self.place
        self.player.x = min(max(self.player.x + distance, 10), WIDTH - 10)
        if self.place != before:
            self.talk = None
            self.look()

    def press(self, key):
        variables = self.session.vars
        if key == pygame.K_SPACE and PLACES[self.place] == "tower":
            variables["keeper"] = self.villagers[self.place]
            self.talk = self.session.play("talk", start=True)
            self.hear(self.talk)
        elif key == pygame.K_SPACE:
            self.message = f'{self.villagers[self.place]}: "{self.session.generate("bark")}"'
        elif key == pygame.K_w:
            self.player.coins += 1
        elif key == pygame.K_r:
            variables["raining"] = not variables["raining"]
        elif key - pygame.K_1 in range(len(self.choices)):
            play = self.talk or self.quest
            play.choose(self.choices[key - pygame.K_1])
            self.hear(play)
        elif key == pygame.K_s:
            saved = [self.session.save(), asdict(self.player), self.villagers]
            SAVE.write_text(json.dumps(saved), encoding="utf-8")
            self.message = "Saved."
        elif key == pygame.K_l and SAVE.exists():
            session, player, villagers = json.loads(SAVE.read_text(encoding="utf-8"))
            self.begin(self.words.restore(session), Player(**player), villagers)
        self.look()

    def draw(self, screen, font):
        def write(text, x, y, colour="ivory"):
            screen.blit(font.render(text, True, colour, wraplength=WIDTH - x - 10), (x, y))

        variables = self.session.vars
        screen.fill("slategray4" if variables["raining"] else "steelblue4")
        pygame.draw.rect(screen, "gray70", (740, 90, 50, GROUND))
        pygame.draw.circle(
            screen, "gold" if variables["lamp"] == "lit" else "gray25", (765, 85), 20
        )
        pygame.draw.rect(screen, "gray12", (0, GROUND, WIDTH, HEIGHT))
        for number, name in enumerate(self.villagers):
            x = number * WIDTH // len(PLACES) + 110
            pygame.draw.rect(screen, "tan", (x, GROUND - 44, 20, 44), border_radius=8)
            write(name, x - 90, GROUND - 70)
        pygame.draw.rect(
            screen, "tomato", (self.player.x - 10, GROUND - 40, 20, 40), border_radius=8
        )
        write(f"{self.player.name}    Coins: {self.player.coins}", 20, 15)
        write(self.scene, 20, GROUND + 15, "gray70")
        write(self.message, 20, GROUND + 60)
        for number, choice in enumerate(self.choices, 1):
            write(f"{number}. {choice.label}", 20, GROUND + 130 + 26 * number, "gold")
        write(self.words.error.message if self.words.error else HELP, 20, HEIGHT - 30, "gray60")


def main(game):
    pygame.init()
    screen, font = pygame.display.set_mode((WIDTH, HEIGHT)), pygame.font.Font(size=26)
    clock = pygame.time.Clock()
    while True:
        if game.words.refresh():
            game.look()
        for event in pygame.event.get():
            if event.type == pygame.QUIT:
                return
            if event.type == pygame.KEYDOWN:
                game.press(event.key)
        held = pygame.key.get_pressed()
        game.walk((held[pygame.K_RIGHT] - held[pygame.K_LEFT]) * clock.tick(60) * 0.3)
        game.draw(screen, font)
        pygame.display.flip()


if __name__ == "__main__":
    main(Game(sys.argv[1] if len(sys.argv) > 1 else "Wren"))
