import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

export default class Planets extends Component {
  @tracked chosen = 'Earth';

  get planets(): { name: string; isChosen: boolean }[] {
    return ['Mercury', 'Venus', 'Earth', 'Mars'].map((name) => ({
      name,
      isChosen: name === this.chosen,
    }));
  }

  choose = (name: string): void => {
    this.chosen = name;
  };
}
