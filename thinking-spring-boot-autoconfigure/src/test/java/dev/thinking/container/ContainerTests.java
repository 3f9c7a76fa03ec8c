package dev.thinking.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ContainerTests {

    private final Container<Pet> pets = new Container<>(Pet.class);

    private final Container<Cat> cats = pets.view(Cat.class);

    private final Container<Dog> dogs = pets.view(Dog.class);

    @Test
    void viewsAreLiveInBothDirections() {
        Dog rex = pets.append(new Dog("rex"));
        Cat tom = cats.append(new Cat("tom", 9));

        assertThat(pets).containsExactly(rex, tom);
        assertThat(dogs.get("rex")).isSameAs(rex);
        assertThat(cats.find("tom")).contains(tom);
        assertThat(cats.find("rex")).isEmpty();
        assertThat(cats).hasToString("Cat[tom]");
    }

    @Test
    void anyMixOfAppendsKeepsOrderAndUniqueIds() {
        Random random = new Random(1);
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            String id = "pet" + random.nextInt(100);
            Runnable append = random.nextBoolean() ? () -> dogs.append(id) : () -> cats.append(id, 9);
            if (expected.contains(id)) {
                assertThatIllegalArgumentException().isThrownBy(append::run).withMessageContaining("is taken");
            } else {
                append.run();
                expected.add(id);
            }
        }

        assertThat(pets.ids()).isEqualTo(expected);
        assertThat(cats.size() + dogs.size()).isEqualTo(expected.size());
    }

    @Test
    void unknownIdListsTheKnownOnes() {
        dogs.append("rex");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> dogs.get("Rex"))
                .withMessage("There is no Dog with the id 'Rex'. Use one of [rex].");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> cats.get("rex"))
                .withMessage("'rex' is a Dog, not a Cat. Append one first.");
    }

    @Test
    @SuppressWarnings({"unchecked", "rawtypes"})
    void elementOrViewOfAnotherTypeIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> cats.append(new Dog("rex")))
                .withMessage("Cannot append a Dog here: pass a Cat.");
        assertThatIllegalArgumentException().isThrownBy(() -> ((Container) cats).append(new Dog("rex")));
        assertThatIllegalArgumentException().isThrownBy(() -> ((Container) cats).view(Dog.class));
        assertThat(pets).isEmpty();
    }

    @Test
    void blankIdIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> dogs.append(" ")).withMessageContaining("blank");
    }

    @Test
    void mostSpecificConstructorIsCalled() {
        assertThat(cats.append("tom", 3)).isEqualTo(new Cat("tom", 3));
        assertThat(cats.append("kit", 2.5)).isEqualTo(new Cat("kit", -1));
    }

    @Test
    void constructorMayTakeAnotherElement() {
        assertThat(dogs.append(new Cat("tom", 1)).id()).isEqualTo("chases tom");
    }

    @Test
    void argumentsThatFitNoSingleConstructorListTheChoices() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> dogs.append(1, null))
                .withMessage("Cannot create a Dog from (Integer, null): no constructor takes that. "
                        + "Pass (Cat) or (String) or (boolean).");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> dogs.append((Object) null))
                .withMessageContaining("could mean (Cat) or (String)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> pets.append("rex"))
                .withMessageContaining("abstract");
    }

    @Test
    void failureOfAConstructorIsPassedOn() {
        assertThatIllegalStateException().isThrownBy(() -> cats.append("tom", 10));
        assertThatIllegalArgumentException().isThrownBy(() -> dogs.append(true)).withCauseInstanceOf(IOException.class);
    }

    @Test
    void appendingWhileIteratingIsSafe() {
        dogs.append("rex");
        for (Pet pet : pets) {
            dogs.append(pet.id() + " junior");
        }

        assertThat(pets.ids()).containsExactly("rex", "rex junior");
    }

    interface Pet extends Identified {}

    public record Cat(String id, int lives) implements Pet {

        public Cat {
            if (lives > 9) {
                throw new IllegalStateException("Too many lives");
            }
        }

        public Cat(String id, Number unknown) {
            this(id, -1);
        }
    }

    public record Dog(String id) implements Pet {

        public Dog(Cat prey) {
            this("chases " + prey.id());
        }

        public Dog(boolean stray) throws IOException {
            this("stray");
            throw new IOException("Ran away");
        }
    }
}
